'use client';

import { createElement, type ReactElement, type ReactNode } from 'react';
import type { AnyBloc, BlocClass, NoInfer } from '../core/bloc-types.js';
import { BlocProvider } from './bloc-provider.js';
import { isOutdatedInstance } from './development/carry-state.js';
import { toElement } from './to-element.js';
import type { ViewContract } from './view-contract.js';

declare const process: { env: { NODE_ENV?: string } };

/** What a View must supply: for each name in the contract, a factory or an instance. */
export type ViewBlocs<Classes> = {
  [Name in keyof Classes]: Classes[Name] extends BlocClass<infer Instance>
    ? Instance | (() => Instance)
    : never;
};

/** The props of {@link View}. */
export interface ViewProps<Classes> {
  /** The component's View contract. */
  contract: ViewContract<Classes>;
  /** A factory's bloc is built once and closed on unmount. An instance is shared and left open. */
  blocs: NoInfer<ViewBlocs<Classes>>;
  /** The Coordinator, with the component's Widget inside. */
  children?: ReactNode;
}

/**
 * Provides every bloc of a View contract. A missing or mistyped one does not compile.
 *
 * @example
 * ```tsx
 * <View
 *   contract={forecastContract}
 *   blocs={{ forecast: () => new ForecastBloc(repository, localization) }}
 * >
 *   <ForecastCoordinator>
 *     <ForecastWidget />
 *   </ForecastCoordinator>
 * </View>
 * ```
 */
export function View<Classes>({ contract, blocs, children }: ViewProps<Classes>): ReactElement {
  const classes = Object.entries((contract as ViewContract).blocs);
  const providers = classes.reduceRight<ReactNode>((inner, [name, of]) => {
    const entry = (blocs as Record<string, unknown> | undefined)?.[name];
    const checked = (bloc: unknown): AnyBloc => {
      if (bloc instanceof of) return bloc;
      if (process.env.NODE_ENV !== 'production' && isOutdatedInstance(bloc, of)) {
        return bloc as AnyBloc;
      }
      const found = entry === undefined ? 'is missing' : `gives ${bloc?.constructor.name}`;
      throw new Error(`<View>: blocs.${name} ${found}. Pass ${name}: () => new ${of.name}(…).`);
    };
    return createElement(
      BlocProvider,
      typeof entry === 'function' && entry !== of
        ? { of, create: () => checked(entry()), lazy: false }
        : { of, value: checked(entry) },
      inner,
    );
  }, children);
  return toElement(providers);
}
