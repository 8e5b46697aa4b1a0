'use client';

import { createElement, type ReactElement, type ReactNode } from 'react';
import type { AnyBloc, BlocClass, NoInfer } from '../core/bloc-types.js';
import { BlocProvider } from './bloc-provider.js';
import { isOutdatedInstance } from './development/carry-state.js';
import type { InitializeData } from './initialize.js';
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
  /**
   * The data of each bloc's `initialize` event, by its name in the contract. It is sent on mount,
   * and again when its content changes. A bloc that is left out is sent nothing.
   */
  initialize?: NoInfer<{
    [Name in keyof Classes]?: Classes[Name] extends BlocClass<infer Instance>
      ? InitializeData<Instance>
      : never;
  }>;
  /** The Coordinator, with the component's Widget inside. */
  children?: ReactNode;
}

/**
 * Provides every bloc of a View contract. A missing or mistyped one does not compile.
 *
 * @throws If a bloc of the contract is missing from `blocs`. In development, also if `initialize`
 *   names a bloc that is not in the contract.
 * @remarks
 * - A factory runs once for each mount. To pass a bloc new data, use `initialize`. To start again,
 *   give the View a `key`.
 * - It closes whatever a factory returns. Pass a shared bloc itself, not a function that returns
 *   it.
 * @example
 * ```tsx
 * <View
 *   contract={forecastContract}
 *   blocs={{ forecast: () => new ForecastBloc(repository, localization) }}
 *   initialize={{ forecast: { cityId } }}
 * >
 *   <ForecastCoordinator>
 *     <ForecastWidget />
 *   </ForecastCoordinator>
 * </View>
 * ```
 */
export function View<Classes>({
  contract,
  blocs,
  initialize,
  children,
}: ViewProps<Classes>): ReactElement {
  const classes = Object.entries((contract as ViewContract).blocs);
  if (process.env.NODE_ENV !== 'production') {
    const unknown = Object.keys(initialize ?? {}).find(
      (name) => !(name in (contract as ViewContract).blocs),
    );
    if (unknown) {
      const names = classes.map(([name]) => name).join(', ');
      throw new Error(`<View>: initialize.${unknown} names no bloc. The contract has: ${names}.`);
    }
  }
  const providers = classes.reduceRight<ReactNode>((inner, [name, of]) => {
    const entry = (blocs as Record<string, unknown> | undefined)?.[name];
    const data = (initialize as Record<string, never> | undefined)?.[name];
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
        ? { of, initialize: data, create: () => checked(entry()), lazy: false }
        : { of, initialize: data, value: checked(entry) },
      inner,
    );
  }, children);
  return toElement(providers);
}
