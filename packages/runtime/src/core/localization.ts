import type { AnyBloc } from './bloc-types.js';

/** A localization that follows a bloc's state. {@link localized} makes one. */
export class LiveLocalization<Localization> {
  /** @internal */
  readonly source: AnyBloc;
  /** @internal */
  readonly pick: (state: unknown) => Localization;
  #picked: { state: unknown; localization: Localization } | undefined;

  /** @internal */
  constructor(source: AnyBloc, pick: (state: unknown) => Localization) {
    this.source = source;
    this.pick = pick;
  }

  /** The localization for the source's current state. The same object until that state changes. */
  get current(): Localization {
    const { state } = this.source;
    if (!this.#picked || !Object.is(this.#picked.state, state)) {
      this.#picked = { state, localization: this.pick(state) };
    }
    return this.#picked.localization;
  }
}

/** What a bloc's constructor should accept: a localization contract, fixed or live. */
export type LocalizationInput<Localization> = Localization | LiveLocalization<Localization>;

/**
 * Makes a localization that follows a Cubit or Bloc, so the language changes with no bloc rebuilt.
 *
 * @example
 * ```ts
 * const localization = localized(languageCubit, (code) => catalogues[code]);
 * const bloc = new ForecastBloc(repository, localization);
 * ```
 */
export function localized<State, Localization>(
  source: AnyBloc<State>,
  pick: (state: State) => Localization,
): LiveLocalization<Localization> {
  return new LiveLocalization(source, pick as (state: unknown) => Localization);
}
