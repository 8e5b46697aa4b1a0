// Moves a bloc's state to the bloc that replaces it after an edit.
//
// The new bloc is sent its start-up events again, such as `initialize`, because that is what
// subscribes it to its repository. Their handlers would also reset the state. So each bloc remembers
// the states that its start-up emitted, and its successor skips those that are the same as before.
import { BlocBase, storeOf } from '../../core/bloc-base.js';
import type { AnyBloc, Message } from '../../core/bloc-types.js';
import { getInitialState, interceptBlocs } from '../../core/instance-checks.js';
import { differsOnlyByChance, isMixOf, looksEqual } from './compare-states.js';

interface Startup {
  /** From the bloc's construction until the effects of its first commit have run. */
  isUnderWay: boolean;
  readonly states: unknown[];
  /** Start-up events whose handlers await a reply. The next state of each belongs to start-up too. */
  readonly awaiting: Set<Message | undefined>;
  /** The predecessor's start-up states, until this bloc emits something different. */
  statesToSkip: readonly unknown[] | undefined;
}

/** A bloc that an edit replaces, as it was just before. */
export interface Predecessor {
  readonly bloc: AnyBloc;
  /** Its factory, with the code from before the edit. */
  readonly create: (() => unknown) | undefined;
  /** The events whose handlers were running. */
  readonly unfinished: readonly { event: Message; isSafeToRepeat: boolean; isWatching: boolean }[];
}

const startups = /* @__PURE__ */ new WeakMap<object, Startup>();
const startupStateLimit = 20;

export function isBloc(value: unknown): value is AnyBloc {
  return value instanceof BlocBase;
}

/** Whether `bloc` was in use before an edit made a new version of its class. */
export function isOutdatedInstance(bloc: unknown, of: { name: string }): boolean {
  return isBloc(bloc) && startups.has(bloc) && bloc.constructor.name === of.name;
}

export function asPredecessor(bloc: AnyBloc, create?: () => unknown): Predecessor {
  const unfinished = [...(storeOf(bloc).running ?? [])].map(({ event, watchers }) => {
    const isWatching = !!watchers?.size;
    const isStartup = startups.get(bloc)?.awaiting.has(event) ?? false;
    return { event, isWatching, isSafeToRepeat: isWatching || isStartup };
  });
  return { bloc, create, unfinished };
}

/** Runs a provider's factory. A bloc of the class `of` gets the state before its constructor runs. */
export function buildBloc(of: unknown, create: () => unknown, predecessor?: Predecessor): unknown {
  return interceptBlocs((bloc) => {
    if (typeof of !== 'function' || !(bloc instanceof of)) return;
    const startup = recordStartup(bloc);
    if (predecessor && startsLike(bloc, predecessor)) takeState(bloc, startup, predecessor);
  }, create);
}

/** The same for a bloc that someone else built. Returns false if the bloc was in use already. */
export function adoptBloc(bloc: AnyBloc, predecessor?: Predecessor): boolean {
  if (startups.has(bloc)) return false;
  const startup = recordStartup(bloc);
  startup.states.push(bloc.state);
  if (!predecessor || !startsLike(bloc, predecessor)) return true;
  const old = predecessor.bloc;
  if (isMixOf(bloc.state, startups.get(old)?.states[0], old.state)) {
    takeState(bloc, startup, predecessor);
  }
  return true;
}

export function endStartup(bloc: AnyBloc): void {
  const startup = startups.get(bloc);
  if (!startup?.isUnderWay) return;
  startup.isUnderWay = false;
  for (const { event, watchers } of storeOf(bloc).running ?? []) {
    // What a stream says later is news, even if it has said the same before.
    if (!watchers?.size) startup.awaiting.add(event);
  }
}

/** Restarts the streams and start-up loads that the app has not restarted itself. */
export function finishReplacing(bloc: AnyBloc, { bloc: old, unfinished }: Predecessor): void {
  if (bloc === old || bloc.constructor.name !== old.constructor.name) return;
  // A provider closes what it built. Another's bloc is closed only if its class is out of date.
  if (bloc.constructor !== old.constructor) old.close();
  const restarted = new Set([...(storeOf(bloc).running ?? [])].map(({ event }) => event.type));
  const hasOldState = startups.get(bloc)?.statesToSkip !== undefined;
  for (const { event, isSafeToRepeat } of hasOldState ? unfinished : []) {
    if (restarted.has(event.type)) continue;
    if (isSafeToRepeat && tryAdd(bloc, event)) continue;
    console.info(`${old.constructor.name}: hot reload cancelled the "${event.type}" handler.`);
  }
}

function tryAdd(bloc: AnyBloc, event: Message): boolean {
  try {
    (bloc as AnyBloc & { add(event: Message): void }).add(event);
    return true;
  } catch {
    // The edit removed the event's handler.
    return false;
  }
}

function recordStartup(bloc: AnyBloc): Startup {
  const startup: Startup = {
    isUnderWay: true,
    states: [],
    awaiting: new Set(),
    statesToSkip: undefined,
  };
  startups.set(bloc, startup);
  const store = storeOf(bloc);
  store.skipsState = (state, event) => {
    if (!startup.isUnderWay && !startup.awaiting.delete(event)) return false;
    if (startup.states.length < startupStateLimit) startup.states.push(state);
    if (startup.statesToSkip?.some((old) => isMixOf(state, old, store.state))) return true;
    startup.statesToSkip &&= [];
    return false;
  };
  return startup;
}

function takeState(bloc: AnyBloc, startup: Startup, { bloc: old, unfinished }: Predecessor): void {
  storeOf(bloc).state = old.state;
  // A cancelled handler may have left "loading" in the state, which start-up has to replace.
  const wasBusy = unfinished.some(({ isWatching }) => !isWatching);
  startup.statesToSkip = wasBusy ? [] : (startups.get(old)?.states ?? []);
}

/** Whether the edit left the bloc's name and initial state as they were. */
function startsLike(bloc: AnyBloc, { bloc: old, create }: Predecessor): boolean {
  if (bloc.constructor.name !== old.constructor.name) return false;
  const [before, next] = [getInitialState(old), getInitialState(bloc)];
  if (looksEqual(before, next)) return true;
  // An initial state may hold an id or a time. Running the old factory again shows which parts do.
  try {
    const again = create && interceptBlocs(() => {}, create);
    if (!isBloc(again) || again === old) return false;
    again.close();
    return differsOnlyByChance(before, getInitialState(again), next);
  } catch {
    return false;
  }
}
