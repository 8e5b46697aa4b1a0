'use client';

import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useInsertionEffect,
  useMemo,
  useReducer,
  version,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { AnyBloc } from '../core/bloc-types.js';
import { getRelease } from '../core/disposable-holder.js';
import { correctRefreshBoundaries } from './development/dev-servers.js';
import { useConsumerDevelopment } from './development/use-consumer-development.js';
import { useProviderDevelopment } from './development/use-provider-development.js';
import { useInitialize, type Initialization, type Preview } from './initialize.js';
import type { ServerSnapshot, takeServerSnapshot } from './server-snapshot.js';

declare const process: { env: { NODE_ENV?: string } };

if (process.env.NODE_ENV !== 'production') correctRefreshBoundaries();

/** Before 19.2, React skips an insertion effect's clean-up when it unmounts a suspended tree. */
export const skipsInsertionCleanUp = /^(18|19\.[01])\./.test(version);

/** A provider's value. For a bloc, also the state to hydrate with. */
export type Provided<Value = unknown> = readonly [value: Value, snapshot?: ServerSnapshot];

/** A class or a repository key. */
export interface Key {
  readonly name: string;
}

/** What one provider holds while it is mounted. */
export interface Slot extends Initialization {
  readonly of: Key;
  /** The latest `create` prop. Undefined if the value is not the provider's to close. */
  create?: () => unknown;
  /** Undefined until the value is first asked for. */
  current?: Provided;
  /** False until a render with this slot has been committed. */
  isMounted?: boolean;
  /** Returns `current`, creating it first if need be. */
  get(): Provided;
  /** Keeps a created value open until the returned function has been called. */
  retain(): () => void;
}

/** The providers above a component, nearest first. */
export type Scope = readonly [slot: Slot, parent: Scope | undefined, preview?: Preview];

export const ScopeContext = createContext<Scope | undefined>(undefined);

export interface ProviderProps {
  of: Key;
  value?: unknown;
  create?: () => unknown;
  lazy?: boolean;
  initialize?: object;
  children?: ReactNode;
}

/** The body of both providers. `takeSnapshot` runs once, when a bloc is first provided. */
export function useProvider(
  props: ProviderProps,
  takeSnapshot?: typeof takeServerSnapshot,
): ReactElement {
  const { of, value, create, lazy, initialize, children } = props;
  const [attempt, remount] = useReducer((count: number) => count + 1, 0);
  const parent = useContext(ScopeContext);
  const dev =
    process.env.NODE_ENV !== 'production'
      ? // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is constant
        useProviderDevelopment(props, !!takeSnapshot)
      : undefined;
  const slot = useMemo(
    () => {
      let users = 0;
      const slot: Slot = {
        of,
        get() {
          if (slot.current) return slot.current;
          const result =
            process.env.NODE_ENV !== 'production'
              ? dev!.build(slot, value, parent)
              : slot.create
                ? slot.create()
                : value;
          return (slot.current = [result, takeSnapshot?.(result as AnyBloc, slot.create)]);
        },
        retain() {
          users++;
          // A microtask later, the children have cleaned up and StrictMode has run the effect again.
          return () =>
            queueMicrotask(() => --users || (slot.create && getRelease(slot.current?.[0])?.()));
        },
      };
      if (!create) slot.get();
      return slot;
    },
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the others depend on these alone
    process.env.NODE_ENV !== 'production'
      ? [of, value, attempt, dev!.lastEdit]
      : [of, value, attempt],
  );
  // Set while rendering, because a child may ask for the value in this very render.
  slot.create = create;

  // The value is closed when both clean-ups have run. The first one means a real unmount. The second
  // runs with those of the children, which may send events, and in a transition comes much later.
  useInsertionEffect(() => {
    slot.isMounted = true;
    return skipsInsertionCleanUp ? undefined : slot.retain();
  }, [slot]);
  useEffect(() => {
    if (lazy === false) slot.get();
    if (process.env.NODE_ENV !== 'production') dev!.onEffect(slot);
    return slot.retain();
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `dev` never changes
  }, [slot, lazy]);

  const [onCommit, preview] = useInitialize(slot, initialize, remount);
  const scope = useMemo((): Scope => [slot, parent, preview], [slot, parent, preview]);
  return createElement(ScopeContext.Provider, { key: attempt, value: scope }, onCommit, children);
}

/** The slot of the nearest provider of `of`. */
export function useSlot(of: unknown, nearest: Scope | undefined): Slot | undefined {
  let scope = nearest;
  while (scope && scope[0].of !== of) scope = scope[1];
  return process.env.NODE_ENV !== 'production'
    ? // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is constant
      useConsumerDevelopment(of, scope?.[0], nearest)
    : scope?.[0];
}
