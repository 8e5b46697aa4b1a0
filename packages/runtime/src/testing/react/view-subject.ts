import { storeOf } from '../../core/bloc-base.js';
import type { AnyBloc, Message } from '../../core/bloc-types.js';
import { observeBlocs } from '../../core/observer.js';
import { allowUnhandledActions } from '../../core/unhandled-actions.js';
import { explorerHooks } from '../../react/development/explorer-hooks.js';
import type { HeldCall } from '../control/call.js';
import type { Control } from '../control/create-control.js';
import { isThenable } from '../control/hold-result.js';
import type { CallRecord, OrderContext, Renderer, Subject } from '../explore/scenario.js';
import type { Failure } from '../explore/trace.js';
import { busyEventTypes } from '../running-handlers.js';
import { Gestures } from './gestures.js';
import type { ExploreViewOptions } from './options.js';
import type { ScreenList } from './screen-list.js';
import { ScreenRoot } from './screen-root.js';
import type { UnheldAwaits } from './unheld-awaits.js';

/** A bloc that a provider built. */
interface Provided {
  readonly provider: { readonly isMounted?: boolean };
  /** The streams that it subscribed to as it was built. */
  readonly streams: readonly HeldCall[];
}

/** The screen of one order. It writes what its blocs do into the trace, and checks `always`. */
export class ViewSubject implements Subject {
  readonly renderer: Renderer = {
    act: (work) => this.#root.act(work),
    catchUp: () => this.#root.catchUp(),
    isSuspended: () => this.#root.isSuspended(),
    onSettled: () => this.#onSettled(),
  };
  readonly #options: ExploreViewOptions;
  readonly #order: OrderContext;
  readonly #screens: ScreenList;
  readonly #awaits: UnheldAwaits;
  readonly #root = new ScreenRoot((error, source) => this.#addError(error, source));
  readonly #gestures = new Gestures();
  readonly #stopObserving: () => void;
  /** Each bloc, and how many effects its move had when it was created. */
  readonly #blocs = new Map<AnyBloc, number>();
  readonly #provided = new Map<AnyBloc, Provided>();
  readonly #waitingActions: { bloc: AnyBloc; action: Message }[] = [];
  #phase: 'running' | 'closing' | 'abandoned' = 'running';

  constructor(
    options: ExploreViewOptions,
    order: OrderContext,
    screens: ScreenList,
    awaits: UnheldAwaits,
  ) {
    this.#options = options;
    this.#order = order;
    this.#screens = screens;
    this.#awaits = awaits;
    order.trace.subjectName = 'The screen';
    explorerHooks.onBuilt = (bloc, provider) => this.#onBuilt(bloc, provider);
    explorerHooks.beforeCleanUpTimer = () => (order.clock.expectsCleanUp = true);
    this.#stopObserving = observeBlocs({
      onCreate: (bloc) => {
        allowUnhandledActions(bloc);
        this.#blocs.set(bloc, order.trace.lastEntry.effects.length);
      },
      onEvent: (bloc, event) => {
        this.#record(bloc, 'event', event);
        awaits.onEvent(bloc, event);
      },
      onTransition: (bloc, { event }) => awaits.onTransition(bloc, event),
      // The screen shows the states, so they are only counted.
      onChange: () => order.trace.changeCount++,
      onAction: (bloc, action) => {
        this.#record(bloc, 'action', action);
        this.#waitingActions.push({ bloc, action });
      },
      onDelivery: (bloc, action) => {
        const waiting = this.#waitingActions;
        const index = waiting.findIndex((each) => each.bloc === bloc && each.action === action);
        if (index >= 0) waiting.splice(index, 1);
      },
      onError: (_, error) => this.#addError(error, 'error'),
    });
  }

  build(control: Control): void {
    this.#root.render(this.#options.render(control));
  }

  canRunStep(index: number): boolean {
    const step = this.#options.steps[index];
    const isPossible: unknown = typeof step !== 'object' || step.when(document.body);
    if (!isThenable(isPossible)) return Boolean(isPossible);
    // A query that would time out must not be reported on top of this.
    isPossible.then(undefined, () => {});
    throw new TypeError('exploreView needs when to answer at once: use queryBy, and not findBy.');
  }

  runStep(index: number): unknown {
    const step = this.#options.steps[index];
    this.#order.trace.lastEntry.gestures = this.#gestures.start();
    return typeof step === 'object' ? step.run(document.body) : step?.(document.body);
  }

  busyWith(): string[] {
    return [...this.#blocs.keys()]
      .flatMap(busyEventTypes)
      .map((type) => `the handler of "${type}"`);
  }

  verify(record: CallRecord): unknown {
    const unheard = this.#waitingActions.find(({ bloc }) => !this.#isDiscarded(bloc));
    if (!unheard) return this.#options.verify?.(document.body, record);
    const { bloc, action } = unheard;
    return this.#order.trace.fail(
      'action',
      `the "${action.type}" Action of ${bloc.constructor.name}`,
    );
  }

  async close(isComplete: boolean): Promise<void> {
    this.#phase = isComplete ? 'closing' : 'abandoned';
    // No boundary is left to catch an error in an effect's clean-up.
    await this.#root.unmount().catch((error) => this.#addError(error, 'uncaught'));
    for (const cleanUp of this.#order.clock.cleanUps) cleanUp();
    const open = [...this.#provided.keys()].filter((bloc) => !bloc.isClosed);
    // The bloc of a discarded render is never closed, which does no harm while it is idle.
    const leaked = open.find((bloc) => !this.#isDiscarded(bloc) || this.#isWorking(bloc));
    if (leaked && isComplete)
      this.#order.trace.fail('leak', `a ${leaked.constructor.name} that a provider built`);
    for (const bloc of open) bloc.close();
  }

  disconnect(): void {
    delete explorerHooks.onBuilt;
    delete explorerHooks.beforeCleanUpTimer;
    this.#stopObserving();
    this.#gestures.stop();
    this.#root.remove();
  }

  #onSettled(): void {
    const { trace } = this.#order;
    const { always } = this.#options;
    // What the screen does by itself later is no part of the step.
    this.#gestures.start();
    this.#awaits.onSettled(this.#blocs.keys());
    trace.lastEntry.screen = this.#root.read();
    this.#screens.add(trace.lastEntry.screen.html, trace);
    if (always && !trace.failure) this.#order.checkAlways(() => always(document.body));
  }

  /** Whether the bloc was built in a render that React never committed. */
  #isDiscarded(bloc: AnyBloc): boolean {
    const provider = this.#provided.get(bloc)?.provider;
    return provider !== undefined && !provider.isMounted;
  }

  #isWorking(bloc: AnyBloc): boolean {
    const streams = this.#provided.get(bloc)?.streams ?? [];
    return Boolean(storeOf(bloc).running?.size) || streams.some(({ status }) => status === 'open');
  }

  #onBuilt(bloc: AnyBloc, provider: Provided['provider']): void {
    const streams = this.#order.trace.lastEntry.effects
      .slice(this.#blocs.get(bloc) ?? Infinity)
      .flatMap((effect) =>
        'call' in effect && effect.call.kind === 'observable' ? effect.call : [],
      );
    this.#provided.set(bloc, { provider, streams });
  }

  #record(bloc: AnyBloc, kind: 'event' | 'action', value: Message): void {
    if (this.#phase === 'running')
      this.#order.trace.add({ kind, value, bloc: bloc.constructor.name });
  }

  #addError(error: unknown, source: Failure['source']): void {
    if (this.#phase !== 'abandoned') this.#order.trace.addError(error, source);
  }
}
