import type { CallListener, HeldCall, Reply, RepositoryCall } from '../../testing/control/call.js';
import { getWorkStack, runAs, type Work } from '../recording/current-work.js';
import { clip, snapshotOf, type Snapshot } from '../recording/snapshot.js';
import type { ScriptRecorder } from '../scripts/script-recorder.js';
import type { Happening, Repository } from '../scripts/script.js';
import { writeTest } from '../scripts/write-test.js';
import { getKeptMode, setLocalLog } from './local-requests.js';
import {
  requestLimits,
  slowMilliseconds,
  type ProjectExports,
  type ReplyMode,
  type Request,
  type RequestCommand,
  type RequestsState,
  type WrittenTest,
} from './request.js';

type FailWith = (call: RepositoryCall) => unknown;

interface Tracked {
  readonly call: HeldCall;
  readonly record: (happening: Happening) => void;
  readonly failWith: FailWith;
  readonly startedAt: number;
  /** One timer for each slowed reply, oldest first. */
  readonly timers: ReturnType<typeof setTimeout>[];
  heldCount: number;
  isMadeToFail: boolean;
  lastReply?: Reply;
  row: Request;
}

/** A stream that has produced this many while it is held is released, to bound the memory. */
const heldRepliesLimit = 1000;

function copyOf(value: unknown): Snapshot {
  return snapshotOf(value, requestLimits.valuesPerSnapshot);
}

function findOutsideWork({ method }: HeldCall): Work {
  const work = getWorkStack().at(-1);
  return work?.kind === 'delivery' ? work : { kind: 'untraced', method };
}

function statusOf({ call, isMadeToFail, row }: Tracked, reply?: Reply): Request['status'] {
  if (call.status === 'cancelled') return 'cancelled';
  if (call.status === 'failed' || isMadeToFail) return 'failed';
  const isFailureResult = reply?.kind === 'value' && Object(reply.value).ok === false;
  if (isFailureResult || (row.status === 'failed' && reply?.kind !== 'value')) return 'failed';
  if (call.status === 'completed') return 'done';
  return reply || row.reply ? 'streaming' : 'waiting';
}

/** Lists the calls of the recorded repositories, and decides when each reply is delivered. */
export class RequestLog {
  readonly #scripts: ScriptRecorder;
  readonly #listed = new Map<number, Tracked>();
  readonly #announce = setLocalLog(this);
  #mode: ReplyMode = 'pass';
  #test: WrittenTest | undefined;
  #state: RequestsState | undefined;
  #lastId = 0;

  constructor(scripts: ScriptRecorder) {
    this.#scripts = scripts;
    scripts.onListChange = () => this.#changed();
  }

  getState(): RequestsState {
    return (this.#state ??= {
      mode: this.#mode,
      requests: Array.from(this.#listed.values(), ({ row }) => row).sort((a, b) => a.id - b.id),
      blocs: this.#scripts.used.map(({ id, label }) => ({ id, label })),
      test: this.#test,
    });
  }

  /** A mode that the user chose before the app restarted wins over the app's own. */
  startIn(mode: ReplyMode | undefined): void {
    this.send({ type: 'setMode', mode: getKeptMode() ?? mode ?? this.#mode });
  }

  send(command: RequestCommand): void {
    if (command.type === 'setMode') this.#mode = command.mode;
    else if (command.type === 'closeTest') this.#test = undefined;
    else if (command.type === 'writeTest') this.#writeTest(command.id, command.exports);
    else {
      for (const [id, tracked] of [...this.#listed]) {
        if ('id' in command && command.id !== id) continue;
        if (command.type === 'fail') this.#fail(tracked);
        else if (command.type !== 'clear') this.#release(tracked);
        else if (!tracked.call.canDeliver) this.#listed.delete(id);
      }
    }
    this.#changed();
  }

  /** The listener for one repository's calls. */
  listenTo(repository: Repository, failWith: FailWith): CallListener {
    const calls = new WeakMap<HeldCall, Tracked>();
    return {
      onCall: (call) => calls.set(call, this.#track(call, repository, failWith)),
      onReply: (call) => this.#onReply(calls.get(call)!),
      onChange: (call) => this.#onChange(calls.get(call)!),
    };
  }

  #track(call: HeldCall, repository: Repository, failWith: FailWith): Tracked {
    const caller = this.#scripts.findCaller();
    const record = this.#scripts.startCall(call.method);
    record({ kind: 'call', call, repository });
    // Each reply resumes the work that made the call, even an end that the call delivers itself.
    const work = caller?.work ?? findOutsideWork(call);
    const deliver = call.deliver.bind(call);
    call.deliver = (replacement) => runAs(work, () => deliver(replacement));
    const row: Request = {
      id: ++this.#lastId,
      method: clip(call.method),
      args: call.isProperty ? undefined : copyOf(call.args),
      bloc: caller?.script.label,
      cause: caller && clip(caller.work.cause),
      status: 'waiting',
      isOpen: true,
    };
    const tracked: Tracked = {
      call,
      record,
      failWith,
      row,
      startedAt: performance.now(),
      timers: [],
      heldCount: 0,
      isMadeToFail: false,
    };
    this.#list(tracked);
    this.#changed();
    return tracked;
  }

  #list(tracked: Tracked): void {
    this.#listed.set(tracked.row.id, tracked);
    if (this.#listed.size <= requestLimits.requests) return;
    const all = [...this.#listed.values()];
    const oldest = all.find(({ call }) => !call.canDeliver) ?? all[0]!;
    this.#listed.delete(oldest.row.id);
    // With no row, nobody could release it.
    this.#release(oldest);
  }

  #onReply(tracked: Tracked): void {
    const { timers } = tracked;
    // A stream's replies keep their order, so a later one waits behind those that are delayed.
    if (this.#mode === 'hold' || tracked.heldCount > 0) {
      timers.splice(0).forEach(clearTimeout);
      if (++tracked.heldCount >= heldRepliesLimit) return this.#release(tracked);
      this.#list(tracked);
    } else if (this.#mode === 'fail') {
      this.#fail(tracked);
    } else if (this.#mode === 'slow' || timers.length > 0) {
      const deliver = (): void => {
        timers.shift();
        tracked.call.deliver();
      };
      timers.push(setTimeout(deliver, slowMilliseconds));
    } else {
      return tracked.call.deliver();
    }
    this.#update(tracked);
  }

  #onChange(tracked: Tracked): void {
    const { call, record } = tracked;
    const last = call.replies.at(-1);
    const reply = last === tracked.lastReply ? undefined : last;
    tracked.lastReply = last;
    // A stream that stays open would otherwise keep every value that it ever had.
    call.replies.splice(0, call.replies.length - 1);
    record(reply ? { kind: 'reply', call, reply } : { kind: 'cancel', call });
    this.#update(tracked, reply);
  }

  #release(tracked: Tracked): void {
    tracked.timers.splice(0).forEach(clearTimeout);
    tracked.heldCount = 0;
    // A reply may cause a new one, which has to be held like any other.
    while (tracked.call.hasReply && tracked.heldCount + tracked.timers.length === 0) {
      tracked.call.deliver();
    }
    this.#update(tracked);
  }

  #fail(tracked: Tracked): void {
    const { call, failWith } = tracked;
    if (!call.canDeliver) return;
    let reply: Reply;
    try {
      reply = { kind: 'value', value: failWith(call) };
    } catch (error) {
      reply = { kind: 'error', error };
    }
    tracked.isMadeToFail = true;
    tracked.timers.splice(0).forEach(clearTimeout);
    tracked.call.deliver(reply);
    // A failure ends a stream, or the real replies would follow it.
    tracked.call.deliver({ kind: 'complete' });
  }

  #update(tracked: Tracked, reply?: Reply): void {
    const { call, row, heldCount, startedAt } = tracked;
    const isOver = call.status !== 'open';
    tracked.row = {
      ...row,
      status: statusOf(tracked, reply),
      delay: call.hasReply ? (heldCount > 0 ? 'hold' : 'slow') : undefined,
      isOpen: call.canDeliver,
      duration: row.duration ?? (isOver ? performance.now() - startedAt : undefined),
      ...(reply?.kind === 'value' && { reply: copyOf(reply.value) }),
      ...(reply?.kind === 'error' && { reply: copyOf(reply.error) }),
    };
    this.#changed();
  }

  #writeTest(id: number, exports?: ProjectExports): void {
    const script = this.#scripts.used.find((each) => each.id === id);
    this.#test = script
      ? writeTest(script, exports)
      : { refusal: 'That bloc is no longer remembered.' };
  }

  #changed(): void {
    this.#state = undefined;
    this.#announce();
  }
}
