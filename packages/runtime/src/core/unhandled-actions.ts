// Development only: warns of an Action that nobody listens to.
import type { AnyBloc, Message } from './bloc-types.js';

declare const process: { env: { NODE_ENV?: string } };

/** Taken on import, so that a test's simulated clock never gets this timer. */
const realSetTimeout = setTimeout;
const exempt = /* @__PURE__ */ new WeakSet<AnyBloc>();
const warnedTypes = /* @__PURE__ */ new WeakMap<AnyBloc, Set<string>>();

/** Switches the warning off for a bloc that no app listens to, such as one under test. */
export function allowUnhandledActions(bloc: AnyBloc): void {
  exempt.add(bloc);
}

/** Warns if `action` is still waiting for a listener in a second. */
export function warnIfUnhandled(bloc: AnyBloc, action: Message, isWaiting: () => boolean): void {
  if (!shouldWarn(bloc, action)) return;
  const timer: unknown = realSetTimeout(() => {
    if (isWaiting()) warn(bloc, action, 'has waited a second for a listener');
  }, 1000);
  (timer as { unref?(): void }).unref?.();
}

export function warnOfDiscardedAction(bloc: AnyBloc, action: Message): void {
  const cause = bloc.isClosed ? 'the bloc closed' : 'too many Actions were waiting';
  warn(bloc, action, `was discarded, because ${cause} before anything listened`);
}

function shouldWarn(bloc: AnyBloc, action: Message): boolean {
  // No Coordinator listens on a server, nor in a test of a bloc or a Widget alone.
  if (!('window' in globalThis) || process.env.NODE_ENV === 'test') return false;
  return !exempt.has(bloc) && !warnedTypes.get(bloc)?.has(action.type);
}

function warn(bloc: AnyBloc, action: Message, problem: string): void {
  if (!shouldWarn(bloc, action)) return;
  warnedTypes.set(bloc, (warnedTypes.get(bloc) ?? new Set<string>()).add(action.type));
  console.warn(
    `${bloc.constructor.name}: the "${action.type}" Action ${problem}. Handle it with useActions ` +
      "in the View's Coordinator. To ignore it on purpose, give it a handler that does nothing.",
  );
}
