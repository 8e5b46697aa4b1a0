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
