import { deliveringAction } from '../../core/action-channel.js';
import { storeOf } from '../../core/bloc-base.js';
import type { AnyBloc, Message } from '../../core/bloc-types.js';
import type { Cause } from './entry.js';

/** Works out which Action's listener, if any, added an event or called a Cubit. */
export class Causes {
  readonly #ofAction = new WeakMap<Message, Cause>();
  /** The cause of each event that waits for a busy bloc. */
  readonly #queued = new WeakMap<AnyBloc, Map<Message, Cause | undefined>>();
  /** The bloc that each delivery last set to work. */
  readonly #reached = new WeakMap<object, AnyBloc>();

  noteAction(action: Message, cause: Cause): void {
    this.#ofAction.set(action, cause);
  }

  /** A busy bloc takes the event up after the delivery has ended, so the cause is kept until then. */
  noteQueued(bloc: AnyBloc, event: Message): void {
    const queued = this.#queued.get(bloc) ?? new Map<Message, Cause | undefined>();
    this.#queued.set(bloc, queued.set(event, this.#current()));
  }

  ofEvent(bloc: AnyBloc, event: Message): Cause | undefined {
    const queued = this.#queued.get(bloc);
    const kept = queued?.get(event);
    return queued?.delete(event) ? kept : this.ofWork(bloc);
  }

  /** The cause of the work that `bloc` has just begun. */
  ofWork(bloc: AnyBloc): Cause | undefined {
    const cause = this.#current(bloc);
    const delivery = deliveringAction();
    if (cause && delivery) this.#reached.set(delivery, bloc);
    return cause;
  }

  #current(starting?: AnyBloc): Cause | undefined {
    const delivery = deliveringAction();
    if (!delivery) return undefined;
    // While a bloc that the listener reached is still at work, what happens is that bloc's doing.
    const reached = this.#reached.get(delivery);
    if (reached && reached !== starting && storeOf(reached).eventTurn.isTaken) return undefined;
    return this.#ofAction.get(delivery.action);
  }
}
