// All that the runtime knows of React's internals. React Refresh tells a library nothing, so the
// fibers are the only place where an edit shows. These fields have been stable since React 16.8. If
// they are missing, as on a server, the features that need them switch off.
import { createElement } from 'react';

/** A node of React's tree. `alternate` is the same node as of the other one of two renders. */
export interface Fiber {
  readonly tag: number;
  readonly type: unknown;
  readonly key: string | null;
  readonly index: number;
  readonly return: Fiber | null;
  readonly alternate: Fiber | null;
  readonly pendingProps: unknown;
  readonly memoizedProps: unknown;
  readonly memoizedState: unknown;
}

interface Hook {
  readonly memoizedState: unknown;
  readonly queue: { dispatch?(action: unknown): void } | null;
  readonly next: Hook | null;
}

/** One `useState` or `useRef` of a component. */
export interface Cell {
  readonly value: unknown;
  readonly isRef: boolean;
  set(value: unknown): void;
}

/** The fiber of the component that is rendering now. */
export function getRenderingFiber(): Fiber | undefined {
  const { _owner: owner } = createElement('div') as { _owner?: Partial<Fiber> | null };
  return typeof owner?.tag === 'number' && 'alternate' in owner ? (owner as Fiber) : undefined;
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

/** One entry for each of a function component's hooks: undefined unless it is a state or a ref. */
export function getCells(fiber: Fiber): (Cell | undefined)[] {
  const cells: (Cell | undefined)[] = [];
  for (let hook = fiber.memoizedState as Hook | null; hook && 'next' in hook; hook = hook.next) {
    const { memoizedState: value, queue } = hook;
    if (queue?.dispatch && isUseState(queue)) {
      cells.push({ value, isRef: false, set: (next) => queue.dispatch?.(() => next) });
    } else if (!queue && isRef(value)) {
      cells.push({ value: value.current, isRef: true, set: (next) => (value.current = next) });
    } else {
      cells.push(undefined);
    }
  }
  return cells;
}

function isUseState(queue: object): boolean {
  const { lastRenderedReducer: reducer } = queue as { lastRenderedReducer?: { name: string } };
  return reducer?.name.startsWith('basicStateReducer') ?? false;
}

function isRef(value: unknown): value is { current: unknown } {
  return typeof value === 'object' && value !== null && Object.keys(value).join() === 'current';
}

const suspenseTag = 13;

/** Whether the nearest Suspense boundary shows its fallback and is only trying its children again. */
export function isSuspenseRetry(fiber: Fiber): boolean {
  const boundary = getAncestors(fiber).find(({ tag }) => tag === suspenseTag);
  const committed = boundary?.alternate;
  return !!committed?.memoizedState && committed.memoizedProps === boundary?.pendingProps;
}

/** Names a place in the tree. A mount that is discarded and tried again has the same place. */
export function getPosition(fiber: Fiber): string {
  return [fiber, ...getAncestors(fiber)].map(({ key, index }) => key ?? index).join('/');
}
