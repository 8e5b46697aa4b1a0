// All that the runtime knows of React's internals. React Refresh tells a library nothing, so the
// fibers are the only place where an edit shows. These fields have been stable since React 16.8. On a
// server, or under a React that is not known here, the features that need them switch off.
import { createElement, version } from 'react';

const knownVersions = /^(18|19)\./;

/** A node of React's tree. `alternate` is the same node as of the other one of two renders. */
export interface Fiber {
  readonly tag: number;
  readonly type: unknown;
  readonly key: string | null;
  readonly index: number;
  readonly return: Fiber | null;
  readonly child: Fiber | null;
  readonly sibling: Fiber | null;
  readonly alternate: Fiber | null;
  readonly pendingProps: unknown;
  readonly memoizedProps: unknown;
  readonly memoizedState: unknown;
}

/** The fiber of the component that is rendering now. */
export function getRenderingFiber(): Fiber | undefined {
  const { _owner: owner } = createElement('div') as { _owner?: Partial<Fiber> | null };
  const isKnown = owner && ['tag', 'type', 'return', 'alternate'].every((field) => field in owner);
  return isKnown && knownVersions.test(version) ? (owner as Fiber) : undefined;
}

/** Nearest first. */
export function getAncestors(fiber: Fiber): Fiber[] {
  const ancestors: Fiber[] = [];
  for (let parent = fiber.return; parent; parent = parent.return) ancestors.push(parent);
  return ancestors;
}

/** Whether React Refresh gave the component new code in this render. React makes the same test. */
export function wasRefreshed({ type, alternate }: Fiber): boolean {
  return alternate !== null && alternate.type !== type;
}

const suspenseTag = 13;

/** Whether the nearest Suspense boundary shows its fallback and is only trying its children again. */
export function isSuspenseRetry(fiber: Fiber): boolean {
  const boundary = getAncestors(fiber).find(({ tag }) => tag === suspenseTag);
  const committed = boundary?.alternate;
  return !!committed?.memoizedState && committed.memoizedProps === boundary?.pendingProps;
}

/** Whether a root shows a Suspense fallback, or has a render that is waiting for a promise. */
export function isSuspended(root: object): boolean {
  const { _internalRoot: state } = root as {
    _internalRoot?: { current: Fiber; suspendedLanes: number } | null;
  };
  if (!state || !knownVersions.test(version)) return false;
  const fibers = [state.current];
  for (let fiber; (fiber = fibers.pop());) {
    if (fiber.tag === suspenseTag && fiber.memoizedState) return true;
    if (fiber.sibling) fibers.push(fiber.sibling);
    if (fiber.child) fibers.push(fiber.child);
  }
  return state.suspendedLanes !== 0;
}

/** Names a place in the tree. A mount that is discarded and tried again has the same place. */
export function getPosition(fiber: Fiber): string {
  return [fiber, ...getAncestors(fiber)].map(({ key, index }) => key ?? index).join('/');
}
