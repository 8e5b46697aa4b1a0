// React Refresh keeps what `useState(() => new Repository())` returned, and with it the old code.
// To get the new object, the edited component is rendered once more, off screen, as a first render.
// Its outdated objects are then swapped for those, and the rest of its state is left alone.
import { createElement, Suspense, useLayoutEffect, type ReactElement } from 'react';
import { isPlain } from '../../core/shallow-equal.js';
import { getCells, getRenderingFiber, type Cell, type Fiber } from './fibers.js';

type Component = (props: unknown) => unknown;

/** The swaps for each edited component. Emptied once they are made. */
const swapsByFiber = /* @__PURE__ */ new WeakMap<Fiber, { type: unknown; swaps: (() => void)[] }>();
/** Components whose objects were just swapped. Providers below treat that as another edit. */
const renewals = /* @__PURE__ */ new Map<Fiber, object>();
const never = { then(): void {} };

/** Whether a value has methods of the app's own: an instance of its class, or an object of functions. */
function hasCode(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  if (!isPlain(value)) return !/\[native code\]/.test(String(value.constructor));
  if ('$$typeof' in value) return false;
  const members = Object.values(Object.getOwnPropertyDescriptors(value));
  return members.some((member) => typeof member.value === 'function');
}

/** An object of functions in a ref is nearly always a component's latest callbacks. */
function mayHoldOldCode({ value, isRef }: Cell): boolean {
  return hasCode(value) && !(isRef && isPlain(value));
}

function isOutdated(value: unknown, fresh: unknown): boolean {
  if (value === fresh || !hasCode(value) || !hasCode(fresh)) return false;
  if (isPlain(value)) return isPlain(fresh) && Object.keys(value).some((key) => key in fresh);
  const [old, next] = [value.constructor, fresh.constructor];
  return old !== next && old.name === next.name;
}

function OffscreenRender({ fiber }: { fiber: Fiber }): never {
  const own = getRenderingFiber();
  if (own && swapsByFiber.get(fiber)?.type !== fiber.type) {
    const cells = getCells(fiber);
    try {
      (fiber.type as Component)(fiber.memoizedProps);
    } catch {
      // The hooks that ran before it threw or suspended still count.
    }
    const swaps = getCells(own).flatMap((fresh, index) => {
      const cell = cells[index];
      return cell && mayHoldOldCode(cell) && isOutdated(cell.value, fresh?.value)
        ? [() => cell.set(fresh?.value)]
        : [];
    });
    swapsByFiber.set(fiber, { type: fiber.type, swaps });
  }
  // Suspending for good means that this render is never committed, and none of its effects run.
  throw never;
}

/** Makes the swaps in a layout effect, so that the next render follows before anything is drawn. */
function Renewal({ fiber, onSwap }: { fiber: Fiber; onSwap: () => void }): ReactElement {
  useLayoutEffect(() => {
    const swaps = swapsByFiber.get(fiber)?.swaps.splice(0) ?? [];
    if (swaps.length === 0) return;
    renewals.set(fiber, {});
    setTimeout(() => renewals.delete(fiber));
    for (const swap of swaps) swap();
    onSwap();
  });
  return createElement(Suspense, null, createElement(OffscreenRender, { fiber }));
}

/** Elements that draw nothing, and renew the objects of those components that may hold old code. */
export function renewStateObjects(edited: readonly Fiber[], onSwap: () => void): ReactElement[] {
  return edited
    .filter((fiber) => typeof fiber.type === 'function')
    .filter((fiber) => getCells(fiber).some((cell) => cell && mayHoldOldCode(cell)))
    .map((fiber) => createElement(Renewal, { fiber, onSwap }));
}

export function getRenewal(fiber: Fiber): object | undefined {
  return renewals.get(fiber) ?? (fiber.alternate ? renewals.get(fiber.alternate) : undefined);
}
