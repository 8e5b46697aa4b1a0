'use client';

import { useContext, type ReactElement, type ReactNode } from 'react';
import type { AnyBloc, BlocClass, NoInfer } from '../core/bloc-types.js';
import { missingProviderError } from './development/use-consumer-development.js';
import { previewed, type InitializeData, type Preview } from './initialize.js';
import {
  ScopeContext,
  useProvider,
  useSlot,
  type Provided,
  type ProviderProps,
} from './provider.js';
import { takeServerSnapshot, type ServerSnapshot } from './server-snapshot.js';

declare const process: { env: { NODE_ENV?: string } };

/** A bloc's class, to look up in the nearest provider, or the bloc itself. */
export type BlocSource<Instance extends AnyBloc> = BlocClass<Instance> | Instance;

/** The props of {@link BlocProvider}: `of` with either `create` or `value`. */
export type BlocProviderProps<Instance extends AnyBloc> = {
  /** The class that components below ask for. A new class builds a new bloc. */
  of: BlocClass<Instance>;
  /**
   * The data of the bloc's `initialize` event. It is sent on mount, and again when its content
   * changes. Without it, nothing is sent.
   */
  initialize?: NoInfer<InitializeData<Instance>>;
  /** Where the bloc can be used. */
  children?: ReactNode;
} & (
  | {
      /**
       * Builds the bloc, once per mount. The provider closes it on unmount. Give either this or
       * `value`.
       */
      create: () => NoInfer<Instance>;
      /** `false` builds the bloc on mount. By default it is built on first use. */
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
 * @remarks
 * - A new `create` function builds no new bloc. To start again, give the provider a `key`. To pass
 *   it new data, use `initialize`.
 * - It closes whatever `create` returns. Pass a shared bloc as `value`.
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
  return useProvider(props as ProviderProps, takeServerSnapshot);
}

/**
 * Finds a bloc, to send it events. It does not re-render when the state changes.
 *
 * @param of The bloc's class, to find it in the nearest provider above, or the bloc itself.
 * @returns The bloc.
 * @throws If no provider above has the class.
 * @remarks
 * - To draw its state, use {@link useBlocState}: `useBloc(…).state` goes stale.
 * @example
 * ```tsx
 * const counter = useBloc(CounterBloc);
 * return <button onClick={() => counter.add({ type: 'incremented' })}>+</button>;
 * ```
 */
export function useBloc<Instance extends AnyBloc>(of: BlocSource<Instance>): Instance {
  return useProvided(of)[0];
}

/** The bloc, the state to hydrate with, and the preview that this render reads in the bloc's place. */
export function useProvided<Instance extends AnyBloc>(
  of: BlocSource<Instance>,
): readonly [bloc: Instance, snapshot?: ServerSnapshot, preview?: Preview] {
  // React revisits a context's readers whenever a sibling renders, and an instance needs no context.
  // `useContext` keeps no state, so skipping it is safe, but development builds warn of that.
  if (process.env.NODE_ENV === 'production' && typeof of === 'object' && !previewed.has(of)) {
    return [of];
  }
  /* eslint-disable react-hooks/rules-of-hooks */
  let scope = useContext(ScopeContext);
  const slot = useSlot(of, scope);
  /* eslint-enable react-hooks/rules-of-hooks */
  if (!slot && typeof of !== 'object') {
    throw process.env.NODE_ENV !== 'production'
      ? missingProviderError(of, 'Add it to a View or BlocProvider above.')
      : new Error(`No ${of?.name} is provided`);
  }
  const [bloc, snapshot] = (slot?.get() ?? [of]) as Provided<Instance>;
  while (scope && scope[2]?.bloc !== bloc) scope = scope[1];
  return [bloc, snapshot, scope?.[2]];
}
