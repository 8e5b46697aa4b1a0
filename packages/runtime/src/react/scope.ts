import {
  createContext,
  createElement,
  useContext,
  useEffect,
  useMemo,
  type ReactElement,
  type ReactNode,
} from 'react';
import { releaserOf } from '../core/disposable-holder.js';
import type { ServerSnapshot } from './server-snapshot.js';
import { useWhileMounted } from './use-while-mounted.js';

declare const process: { env: { NODE_ENV?: string } };

/** What a provider gives, with a bloc's state at the time it was first given. */
export interface Filling<Value = unknown> {
  readonly value: Value;
  readonly snapshot?: ServerSnapshot;
}

/** A class or a repository key. */
interface Key {
  readonly name: string;
}

/** What one provider holds for the length of its mount. */
interface Slot {
  readonly of: Key;
  create?: () => unknown;
  filled?: Filling;
  fill(): Filling;
}

interface Scope {
  readonly slot: Slot;
  readonly parent: Scope | undefined;
}

const ScopeContext = createContext<Scope | undefined>(undefined);

interface ProviderProps {
  of: Key;
  value?: unknown;
  create?: () => unknown;
  lazy?: boolean;
  children?: ReactNode;
}

/** The body of both providers. `inspect` checks the value, and returns what to hydrate with. */
export function useProvider(
  { of, value, create, lazy = true, children }: ProviderProps,
  inspect?: (value: unknown) => ServerSnapshot,
): ReactElement {
  if (process.env.NODE_ENV !== 'production' && (!of || !create === (value === undefined))) {
    throw new Error(`The provider of ${of?.name} needs "of", and either "create" or "value".`);
  }
  const slot = useMemo((): Slot => {
    const fresh: Slot = {
      of,
      fill() {
        if (fresh.filled) return fresh.filled;
        const filling = fresh.create ? fresh.create() : value;
        return (fresh.filled = { value: filling, snapshot: inspect?.(filling) });
      },
    };
    if (value !== undefined) fresh.fill();
    return fresh;
    // eslint-disable-next-line react-hooks/exhaustive-deps -- `inspect` depends on `of` alone
  }, [of, value]);
  // Set while rendering, because a child may ask for the value in this very render.
  slot.create = create;

  useWhileMounted(slot, () => () => {
    const release = slot.create && releaserOf(slot.filled?.value);
    slot.create = undefined;
    // Closing tells listeners, which may set state, and this clean-up may not.
    if (release) queueMicrotask(release);
  });
  useEffect(() => {
    if (!lazy) slot.fill();
  }, [slot, lazy]);

  const parent = useContext(ScopeContext);
  const scope = useMemo(() => ({ slot, parent }), [slot, parent]);
  return createElement(ScopeContext.Provider, { value: scope }, children);
}

/** The nearest provider's slot for `of`. */
export function useSlot(of: unknown): Slot | undefined {
  let scope = useContext(ScopeContext);
  while (scope && scope.slot.of !== of) scope = scope.parent;
  return scope?.slot;
}
