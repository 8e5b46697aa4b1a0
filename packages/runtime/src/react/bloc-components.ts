'use client';

import type { ReactElement, ReactNode } from 'react';
import type { AnyBloc } from '../core/bloc-types.js';
import type { BlocSource } from './bloc-provider.js';
import { toElement } from './to-element.js';
import { useAcceptedState } from './use-accepted-state.js';
import { useBlocListener } from './use-bloc-listener.js';
import { useBlocState } from './use-bloc-state.js';

/** The props of {@link BlocBuilder}. */
export interface BlocBuilderProps<Instance extends AnyBloc> {
  /** The bloc or its class. */
  of: BlocSource<Instance>;
  /**
   * Chooses the changes to draw. `previous` is the bloc's previous state, drawn or not. By default,
   * all are drawn.
   */
  buildWhen?: (previous: Instance['state'], current: Instance['state']) => boolean;
  /** Draws a state. */
  children: (state: Instance['state']) => ReactNode;
}

/** The props of {@link BlocSelector}. */
export interface BlocSelectorProps<Instance extends AnyBloc, Selection> {
  /** The bloc or its class. */
  of: BlocSource<Instance>;
  /** Picks the part to draw. Selections are compared with `shallowEqual`. */
  selector: (state: Instance['state']) => Selection;
  /** Draws the selection. */
  children: (selection: Selection) => ReactNode;
}

/** The props of {@link BlocListener}. */
export interface BlocListenerProps<Instance extends AnyBloc> {
  /** The bloc or its class. */
  of: BlocSource<Instance>;
  /** Runs once for each change of state. */
  listener: (state: Instance['state'], previous: Instance['state']) => void;
  /** Chooses the changes to hear about. By default, all. */
  listenWhen?: (previous: Instance['state'], current: Instance['state']) => boolean;
  /** Drawn unchanged. */
  children?: ReactNode;
}

/**
 * Draws a bloc's state: `useBlocState` as a component.
 *
 * @example
 * ```tsx
 * <BlocBuilder of={CounterBloc}>{(count) => <output>{count}</output>}</BlocBuilder>
 * ```
 */
export function BlocBuilder<Instance extends AnyBloc>({
  of,
  buildWhen,
  children,
}: BlocBuilderProps<Instance>): ReactElement {
  return toElement(children(useAcceptedState(of, buildWhen)));
}

/**
 * Draws a part of a bloc's state, again only when that part changes.
 *
 * @example
 * ```tsx
 * <BlocSelector of={CartBloc} selector={(cart) => cart.items.length}>
 *   {(count) => <Badge count={count} />}
 * </BlocSelector>
 * ```
 */
export function BlocSelector<Instance extends AnyBloc, Selection>({
  of,
  selector,
  children,
}: BlocSelectorProps<Instance, Selection>): ReactElement {
  return toElement(children(useBlocState(of, selector)));
}

/**
 * Runs a side effect for each change of state: `useBlocListener` as a component.
 *
 * @example
 * ```tsx
 * <BlocListener of={ThemeCubit} listener={(theme) => applyTheme(theme)}>
 *   <App />
 * </BlocListener>
 * ```
 */
export function BlocListener<Instance extends AnyBloc>({
  of,
  listener,
  listenWhen,
  children,
}: BlocListenerProps<Instance>): ReactElement {
  useBlocListener(of, listener, listenWhen);
  return toElement(children);
}

/**
 * A {@link BlocListener} and a {@link BlocBuilder} in one.
 *
 * @example
 * ```tsx
 * <BlocConsumer of={CounterBloc} listener={(count) => announce(count)}>
 *   {(count) => <output>{count}</output>}
 * </BlocConsumer>
 * ```
 */
export function BlocConsumer<Instance extends AnyBloc>({
  of,
  listener,
  listenWhen,
  buildWhen,
  children,
}: Omit<BlocListenerProps<Instance>, 'children'> & BlocBuilderProps<Instance>): ReactElement {
  useBlocListener(of, listener, listenWhen);
  return toElement(children(useAcceptedState(of, buildWhen)));
}
