import type { Observable } from 'rxjs';
import type { AnyBloc, Message } from './bloc-types.js';
import { dev } from './development.js';
import { DisposableHolder, disposeSymbol } from './disposable-holder.js';
import { getLiveLocalization, type LocalizationInput } from './localization.js';
import { notifyObservers, reportError } from './observer.js';
import { Store } from './store.js';

/** What a Bloc or Cubit passes to `super` after its initial state. */
export interface BlocOptions<State, Localization> {
  /**
   * The strings that the component shows. Only a bloc with no localization contract can do without
   * it.
   */
  localization?: LocalizationInput<Localization>;
  /** Decides whether an emitted state is the current one again, and so skipped. `Object.is` by default. */
  equals?: (current: State, next: State) => boolean;
}

type OptionsArgument<State, Localization> = undefined extends Localization
  ? [options?: BlocOptions<State, Localization>]
  : [options: BlocOptions<State, Localization> & { localization: LocalizationInput<Localization> }];

/** Returns a bloc's internal store. */
export function storeOf<State, Action extends Message = Message>(
  bloc: AnyBloc<State>,
): Store<State, Action> {
  dev?.checkBloc(bloc);
  return BlocBase.store(bloc) as Store<State, Action>;
}

/** What {@link Bloc} and {@link Cubit} have in common. Extend one of those two. */
export abstract class BlocBase<State, Action extends Message = never, Localization = undefined> {
  readonly #store: Store<State, Action>;
  #stream: Observable<State> | undefined;
  #actions: Observable<Action> | undefined;

  /** @internal For `storeOf`. React Native's Babel preset cannot compile a static block. */
  static store(bloc: AnyBloc): unknown {
    return (bloc as BlocBase<unknown>).#store;
  }

  /**
   * Sets the initial state.
   *
   * @param initialState The state until the first emit.
   * @param options Required when the bloc has a localization contract.
   * @remarks
   * - Start no work here: React may throw the instance away unused.
   */
  constructor(initialState: State, ...[options]: OptionsArgument<State, Localization>) {
    this.#store = new Store(this, initialState, options);
    dev?.registerBloc(this, initialState);
    notifyObservers('onCreate', this);
  }

  /** The current state. In development its plain objects and arrays are deeply frozen. */
  get state(): State {
    return storeOf(this).state;
  }

  /** Whether `close()` has been called. */
  get isClosed(): boolean {
    return storeOf(this).isClosed;
  }

  /** The localization contract, in the current language. */
  get localization(): Localization {
    const localization = storeOf(this).localization;
    return (getLiveLocalization(localization)?.get() ?? localization) as Localization;
  }

  /**
   * Later states, as an Observable that completes on close. What an RxJS subscriber throws goes to
   * RxJS's own handler for unhandled errors, as with any Observable.
   *
   * @example
   * ```ts
   * await firstValueFrom(bloc.stream.pipe(filter((state) => state.status === 'ready')));
   * ```
   */
  get stream(): Observable<State> {
    const store = storeOf(this);
    return (this.#stream ??= store.toObservable(store.listeners));
  }

  /**
   * The Actions, as an Observable that completes on close. Up to 100 that are emitted while nobody
   * listens are kept, and delivered a microtask after someone starts to.
   *
   * @example
   * ```ts
   * bloc.actions.subscribe((action) => analytics.track(action.type));
   * ```
   */
  get actions(): Observable<Action> {
    const store = storeOf<State, Action>(this);
    return (this.#actions ??= store.toObservable(store.actions));
  }

  /**
   * What to release on close, last first.
   *
   * @example
   * ```ts
   * this.disposables.add(repository.todos.subscribe((todos) => this.emit(todos)));
   * ```
   */
  protected get disposables(): DisposableHolder {
    const holder = (storeOf(this).disposables ??= new DisposableHolder((error) =>
      reportError(this, error),
    ));
    if (this.isClosed) holder.close();
    return holder;
  }

  /**
   * Calls `listener` with each later state, once and in order. What it throws or rejects with goes
   * to `onError`.
   *
   * @param listener Gets the new state and the one before. It is not called with the current state.
   * @returns The function that unsubscribes.
   * @example
   * ```ts
   * const unsubscribe = counter.subscribe((count, previous) => console.log(count - previous));
   * ```
   */
  subscribe(listener: (state: State, previous: State) => void): () => void {
    return storeOf(this).listeners.add(listener);
  }

  /** Cancels running handlers, releases `disposables` and completes both streams. Safe to repeat. */
  close(): void {
    storeOf(this).close();
  }

  /** The same as `close()`, for `using` declarations. */
  [disposeSymbol](): void {
    this.close();
  }

  /**
   * Reports an error to the observers without throwing it.
   *
   * @param error What the observers' `onError` gets. With no such observer, it goes to
   *   `console.error`.
   * @example
   * ```ts
   * if (!result.ok) this.addError(result.failure.cause);
   * ```
   */
  protected addError(error: unknown): void {
    reportError(this, error);
  }
}
