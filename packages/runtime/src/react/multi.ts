'use client';

import { cloneElement, type ReactElement, type ReactNode } from 'react';
import { toElement } from './to-element.js';

function nest(elements: readonly ReactElement[], children: ReactNode): ReactElement {
  const nested = elements.reduceRight(
    (inner, element) => cloneElement(element, undefined, inner),
    children,
  );
  return toElement(nested);
}

/**
 * Nests several `BlocProvider` elements, outermost first.
 *
 * @param props The elements, and what they wrap.
 * @param props.providers {@link BlocProvider} elements with no children.
 * @param props.children What goes inside the last of them.
 * @example
 * ```tsx
 * <MultiBlocProvider
 *   providers={[
 *     <BlocProvider of={ThemeCubit} create={() => new ThemeCubit()} />,
 *     <BlocProvider of={LanguageCubit} value={language} />,
 *   ]}
 * >
 *   <App />
 * </MultiBlocProvider>
 * ```
 */
export function MultiBlocProvider(props: {
  providers: readonly ReactElement[];
  children?: ReactNode;
}): ReactElement {
  return nest(props.providers, props.children);
}

/**
 * Nests several `RepositoryProvider` elements, outermost first.
 *
 * @param props The elements, and what they wrap.
 * @param props.providers {@link RepositoryProvider} elements with no children.
 * @param props.children What goes inside the last of them.
 * @example
 * ```tsx
 * <MultiRepositoryProvider
 *   providers={[
 *     <RepositoryProvider of={weatherApiKey} value={weatherApi} />,
 *     <RepositoryProvider of={TodosRepository} value={todos} />,
 *   ]}
 * >
 *   <App />
 * </MultiRepositoryProvider>
 * ```
 */
export function MultiRepositoryProvider(props: {
  providers: readonly ReactElement[];
  children?: ReactNode;
}): ReactElement {
  return nest(props.providers, props.children);
}

/**
 * Nests several `BlocListener` elements, outermost first.
 *
 * @param props The elements, and what they wrap.
 * @param props.listeners {@link BlocListener} elements with no children.
 * @param props.children What goes inside the last of them.
 * @example
 * ```tsx
 * <MultiBlocListener
 *   listeners={[
 *     <BlocListener of={ThemeCubit} listener={applyTheme} />,
 *     <BlocListener of={LanguageCubit} listener={applyLanguage} />,
 *   ]}
 * >
 *   <App />
 * </MultiBlocListener>
 * ```
 */
export function MultiBlocListener(props: {
  listeners: readonly ReactElement[];
  children?: ReactNode;
}): ReactElement {
  return nest(props.listeners, props.children);
}
