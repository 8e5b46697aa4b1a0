import type { ReactElement, ReactNode } from 'react';
import type { AnyBloc, BlocClass } from '../core/bloc-types.js';
import { useProvider, useSlot, type Filling } from './scope.js';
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
  const { of } = props;
  return useProvider(props, (bloc) => {
    if (process.env.NODE_ENV !== 'production' && !(bloc instanceof of)) {
      throw new Error(`The provider of ${of.name} was given ${bloc?.constructor.name} instead.`);
    }
    return takeServerSnapshot(bloc as AnyBloc);
  });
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
  return useProvided(of).value;
}

export function useProvided<Instance extends AnyBloc>(of: BlocSource<Instance>): Filling<Instance> {
  // React revisits a context's readers whenever a sibling renders, which an instance can be spared.
  // `useContext` keeps no state, so skipping it is safe, but development builds warn of that.
  const skipsContext = process.env.NODE_ENV === 'production' && typeof of === 'object';
  // eslint-disable-next-line react-hooks/rules-of-hooks
  const slot = skipsContext ? undefined : useSlot(of);
  if (slot) return slot.fill() as Filling<Instance>;
  if (typeof of === 'object') return { value: of };
  throw new Error(`No ${of?.name} is provided here. Add it to a View or BlocProvider above.`);
}
