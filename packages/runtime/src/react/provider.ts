'use client';

import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useMemo,
  type ReactElement,
  type ReactNode,
} from 'react';
import { getRelease } from '../core/disposable-holder.js';
import { useConsumerDevelopment } from './development/use-consumer-development.js';
import { useProviderDevelopment } from './development/use-provider-development.js';
import type { ServerSnapshot } from './server-snapshot.js';
import { useWhileMounted } from './use-while-mounted.js';

declare const process: { env: { NODE_ENV?: string } };

/** A provider's value. For a bloc, also the state to hydrate with. */
export interface Provided<Value = unknown> {
  readonly value: Value;
  readonly snapshot?: ServerSnapshot;
}

/** A class or a repository key. */
export interface Key {
  readonly name: string;
}

/** What one provider holds while it is mounted. */
export interface Slot {
  readonly of: Key;
  /** The latest `create` prop. Undefined if the value is not the provider's to close. */
  create?: () => unknown;
  provided?: Provided;
  isUnmounted?: boolean;
  /** Whether the `useEffect` clean-ups of the provider and its children are still to come. */
  hasEffects?: boolean;
  getOrCreate(): Provided;
}

/** The providers above a component, nearest first. */
export interface Scope {
  readonly slot: Slot;
  readonly parent: Scope | undefined;
}

const ScopeContext = createContext<Scope | undefined>(undefined);

export interface ProviderProps {
  of: Key;
  value?: unknown;
  create?: () => unknown;
  lazy?: boolean;
  children?: ReactNode;
}

/** The body of both providers. `takeSnapshot` runs once, when the value is first provided. */
export function useProvider(
  props: ProviderProps,
  takeSnapshot?: (value: unknown, create?: () => unknown) => ServerSnapshot,
): ReactElement {
  const { of, value, create, lazy = true, children } = props;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is constant
  const dev = process.env.NODE_ENV !== 'production' ? useProviderDevelopment(props) : undefined;
  const slot = useMemo((): Slot => {
    const created: Slot = {
      of,
      getOrCreate() {
        if (created.provided) return created.provided;
        const result =
          process.env.NODE_ENV !== 'production'
            ? dev!.getValue(created, value)
            : created.create
              ? created.create()
              : value;
        return (created.provided = {
          value: result,
          snapshot: takeSnapshot?.(result, created.create),
        });
      },
    };
    if (value !== undefined) created.getOrCreate();
    return created;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the others depend on these alone
  }, [of, value, dev?.lastEdit]);
  // Set while rendering, because a child may ask for the value in this very render.
  slot.create = create;

  useWhileMounted(slot, () => () => {
    slot.isUnmounted = true;
    closeIfUnused(slot);
  });
  useEffect(() => {
    slot.hasEffects = true;
    if (!lazy) slot.getOrCreate();
    if (process.env.NODE_ENV !== 'production') dev!.onEffect(slot);
    return () => {
      slot.hasEffects = false;
      closeIfUnused(slot);
    };
  }, [slot, lazy, dev]);

  const parent = useContext(ScopeContext);
  const scope = useMemo(() => ({ slot, parent }), [slot, parent]);
  const element = createElement(ScopeContext.Provider, { value: scope }, children);
  return process.env.NODE_ENV !== 'production' ? dev!.render(element) : element;
}

/**
 * Closes what a provider built once it has unmounted and its children have cleaned up, since their
 * clean-ups may send events. In a transition those run well after the unmount.
 */
function closeIfUnused(slot: Slot): void {
  if (!slot.isUnmounted) return;
  // React cleans a parent up before its children, and closing may make a listener set state.
  queueMicrotask(() => {
    if (slot.hasEffects || !slot.create) return;
    slot.create = undefined;
    getRelease(slot.provided?.value)?.();
  });
}

/** The slot of the nearest provider of `of`. */
export function useSlot(of: unknown): Slot | undefined {
  const nearest = useContext(ScopeContext);
  let scope = nearest;
  while (scope && scope.slot.of !== of) scope = scope.parent;
  return process.env.NODE_ENV !== 'production'
    ? // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is constant
      useConsumerDevelopment(of, scope?.slot, nearest)
    : scope?.slot;
}
