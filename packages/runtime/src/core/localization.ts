import type { AnyBloc } from './bloc-types.js';

/** A symbol, so that no key of a contract can be mistaken for it. */
const live = Symbol.for('localization');

interface LiveSource {
  readonly source: AnyBloc;
  /** The localization for a state of the source. The same object until that state changes. */
  at(state: unknown): unknown;
  /** The localization for the source's current state. */
  get(): unknown;
}

/** A localization that follows a bloc's state. {@link localized} makes one. */
export interface LiveLocalization<Localization> {
  /** For the runtime alone. Read the strings from the bloc's `localization`. */
  readonly [live]: { at(state: never): Localization };
}

/** What a bloc's constructor should accept: a localization contract, fixed or live. */
export type LocalizationInput<Localization> = Localization | LiveLocalization<Localization>;

/** The source of a localization that {@link localized} made. Undefined for a fixed one. */
export function getLiveLocalization(localization: unknown): LiveSource | undefined {
  return (localization as { [live]?: LiveSource } | undefined)?.[live];
}

/**
 * Makes a localization that follows a Cubit or Bloc, so the language changes with no bloc rebuilt.
 *
 * @param source The Cubit or Bloc whose state holds the language.
 * @param pick Gives the localization for a state of `source`. Its result is kept until that state
 *   changes.
 * @returns What to pass to a bloc's constructor in place of a fixed localization.
 * @remarks
 * - Text that a handler has copied into a state stays in the old language. Keep the reason in the
 *   state, and choose its text when you draw.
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
  let picked: { state: State; localization: Localization } | undefined;
  function at(state: State): Localization {
    if (!picked || !Object.is(picked.state, state)) picked = { state, localization: pick(state) };
    return picked.localization;
  }
  const liveSource = { source, at, get: () => at(source.state) };
  return { [live]: liveSource };
}
