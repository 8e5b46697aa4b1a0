import type { BlocClass } from '../core/bloc-types.js';

/** The blocs that a component needs, its nested components' included. {@link viewContract} makes one. */
export interface ViewContract<Classes = Record<string, BlocClass>> {
  /** Each bloc's class, by the name that a View gives it under. */
  readonly blocs: Readonly<Classes>;
}

type Combined<Nested> = Nested extends readonly [ViewContract<infer First>, ...infer Rest]
  ? First & Combined<Rest>
  : unknown;

/**
 * Lists a component's own blocs, and adds the contracts of the components inside it.
 *
 * @param own The class of each bloc, by the name that a View will give it under.
 * @param nested The contracts of the components that this one draws.
 * @returns The `contract` prop of {@link View}.
 * @throws If one name stands for two classes, or two names for one class.
 * @example
 * ```ts
 * export const weatherContract = viewContract(
 *   { weather: WeatherBloc },
 *   cityPickerContract,
 *   forecastContract,
 * );
 * ```
 */
export function viewContract<Own extends Record<string, BlocClass>, Nested extends ViewContract[]>(
  own: Own,
  ...nested: Nested
): ViewContract<Own & Combined<Nested>> {
  const classes = new Map<string, BlocClass>();
  const entries = [own, ...nested.map(({ blocs }) => blocs)].flatMap((blocs) =>
    Object.entries(blocs),
  );
  for (const [name, blocClass] of entries) {
    if (typeof blocClass !== 'function') {
      throw new TypeError(`viewContract: "${name}" must be a bloc class, such as ForecastBloc.`);
    }
    for (const [knownName, knownClass] of classes) {
      if (knownName === name && knownClass !== blocClass) {
        throw new Error(
          `viewContract: "${name}" names both ${knownClass.name} and ${blocClass.name}. Rename one of them.`,
        );
      }
      if (knownName !== name && knownClass === blocClass) {
        throw new Error(
          `viewContract: "${knownName}" and "${name}" both name ${blocClass.name}. To show a component twice, give it two Views.`,
        );
      }
    }
    classes.set(name, blocClass);
  }
  return { blocs: Object.fromEntries(classes) as Own & Combined<Nested> };
}
