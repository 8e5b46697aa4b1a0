import type { ActionOf, AnyBloc } from '../../core/bloc-types.js';
import { observeBlocs } from '../../core/observer.js';
import { allowUnhandledActions } from '../../core/unhandled-actions.js';
import type { Control } from '../control/create-control.js';
import { busyEventTypes } from '../running-handlers.js';
import type { ExploreOptions } from './options.js';
import type { CallRecord, OrderContext, Subject } from './scenario.js';
import type { Effect } from './trace.js';

/** The bloc of one order. It writes what the bloc does into the trace, and checks `always`. */
export class BlocSubject<Instance extends AnyBloc> implements Subject {
  readonly disconnect: () => void;
  readonly #options: ExploreOptions<Instance>;
  readonly #order: OrderContext;
  readonly #actions: ActionOf<Instance>[] = [];
  readonly #allBlocs: AnyBloc[] = [];
  /** What blocs did during `build`, before it was known which of them is the one under test. */
  readonly #duringBuild: [AnyBloc, Effect][] = [];
  #bloc: Instance | undefined;

  constructor(options: ExploreOptions<Instance>, order: OrderContext) {
    this.#options = options;
    this.#order = order;
    this.disconnect = observeBlocs({
      onCreate: (bloc) => {
        allowUnhandledActions(bloc);
        this.#allBlocs.push(bloc);
      },
      onEvent: (bloc, value) => this.#record(bloc, { kind: 'event', value }),
      onChange: (bloc, { nextState }) => this.#record(bloc, { kind: 'state', value: nextState }),
      onAction: (bloc, value) => this.#record(bloc, { kind: 'action', value }),
      onError: (_, error) => order.trace.addError(error),
    });
  }

  build(control: Control): void {
    const bloc = this.#options.build(control);
    if (!this.#allBlocs.includes(bloc)) {
      throw new TypeError(
        'exploreBloc needs build to make a new bloc each time, and to return it without await.',
      );
    }
    const { trace } = this.#order;
    this.#bloc = bloc;
    trace.subjectName = bloc.constructor.name;
    for (const [source, effect] of this.#duringBuild.splice(0)) this.#record(source, effect);
    if (!trace.entries[0]?.effects.some(({ kind }) => kind === 'state')) {
      trace.add({ kind: 'state', value: bloc.state });
    }
  }

  runStep(index: number): unknown {
    return this.#options.steps[index]?.(this.#bloc as Instance);
  }

  busyWith(): string[] {
    return this.#allBlocs.flatMap(busyEventTypes).map((type) => `the handler of "${type}"`);
  }

  verify(record: CallRecord): unknown {
    return this.#options.verify?.(this.#bloc as Instance, { ...record, actions: this.#actions });
  }

  close(): void {
    this.#bloc?.close();
  }

  #record(bloc: AnyBloc, effect: Effect): void {
    if (!this.#bloc) return void this.#duringBuild.push([bloc, effect]);
    if (bloc !== this.#bloc || this.#order.trace.failure) return;
    this.#order.trace.add(effect);
    const { always } = this.#options;
    if (effect.kind === 'action') this.#actions.push(effect.value as ActionOf<Instance>);
    if (effect.kind === 'state' && always) this.#order.checkAlways(() => always(effect.value));
  }
}
