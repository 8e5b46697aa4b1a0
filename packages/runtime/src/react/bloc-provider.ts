'use client';

import type { ReactElement, ReactNode } from 'react';
import type { AnyBloc, BlocClass, NoInfer } from '../core/bloc-types.js';
import { missingProviderError } from './development/use-consumer-development.js';
import { useProvider, useSlot, type Provided } from './provider.js';
import { takeServerSnapshot } from './server-snapshot.js';

declare const process: { env: { NODE_ENV?: string } };

/** A bloc's class, to look up in the nearest provider, or the bloc itself. */
export type BlocSource<Instance extends AnyBloc> = BlocClass<Instance> | Instance;

/** The props of {@link BlocProvider}: `of` with either `create` or `value`. */
export type BlocProviderProps<Instance extends AnyBloc> = {
  /** The class that components below ask for. A new class builds a new bloc. */
  of: BlocClass<Instance>;
  /** Where the bloc can be used. */
  children?: ReactNode;
} & (
  | {
      /** Builds the bloc, once per mount. The provider closes it on unmount. */
      create: () => NoInfer<Instance>;
      /** `false` builds the bloc on mount instead of on first use. */
      lazy?: boolean;
      value?: never;
    }
  | {
      /** A bloc that someone else owns. The provider never closes it. */
      value: NoInfer<Instance>;
      create?: never;
      lazy?: never;
    }
);

/**
 * Makes one bloc available to the components below. A bloc that it builds stays open through
 * StrictMode's replay and while Activity or Suspense hides it, and is closed on a real unmount.
 *
 * @example
 * ```tsx
 * <BlocProvider of={CounterBloc} create={() => new CounterBloc()}>
 *   <CounterWidget />
 * </BlocProvider>
 * ```
 */
export function BlocProvider<Instance extends AnyBloc>(
  props: BlocProviderProps<Instance>,
): ReactElement {
  return useProvider(props, takeServerSnapshot);
}

/**
 * Finds a bloc, to send it events. It does not re-render when the state changes.
 *
 * @throws If no provider above has the class.
 * @example
 * ```tsx
 * const counter = useBloc(CounterBloc);
 * return <button onClick={() => counter.add({ type: 'incremented' })}>+</button>;
 * ```
 */
export function useBloc<Instance extends AnyBloc>(of: BlocSource<Instance>): Instance {
  return useProvided(of)[0];
}

export function useProvided<Instance extends AnyBloc>(
  of: BlocSource<Instance>,
): Provided<Instance> {
  // React revisits a context's readers whenever a sibling renders, and an instance needs no context.
  // `useContext` keeps no state, so skipping it is safe, but development builds warn of that.
  if (process.env.NODE_ENV === 'production' && typeof of === 'object') return [of];
  // eslint-disable-next-line react-hooks/rules-of-hooks
  const slot = useSlot(of);
  if (slot) return slot.get() as Provided<Instance>;
  if (process.env.NODE_ENV !== 'production') {
    if (typeof of === 'object') return [of];
    throw missingProviderError(of, 'Add it to a View or BlocProvider above.');
  }
  throw new Error(`No ${(of as BlocClass)?.name} is provided`);
}
