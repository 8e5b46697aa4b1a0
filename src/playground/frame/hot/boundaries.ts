// Which modules an edit must run again. The rules are those of Vite and its React plugin.
import type { Linked } from '../modules/definition.ts';
import type { Instances } from '../modules/instantiate.ts';
import type { ModuleInstance } from '../modules/module-instance.ts';
import { componentsOf } from './react-refresh.ts';

function isPrimitive(value: unknown): boolean {
  return Object(value) !== value;
}

/** The exports, or undefined for a module that has not run far enough to have them all. */
function exportsOf({ namespace }: ModuleInstance): [name: string, value: unknown][] | undefined {
  try {
    return Object.entries(namespace);
  } catch {
    return undefined;
  }
}

/** Whether a new version may take its place without running its importers again. */
function isBoundary(instance: ModuleInstance): boolean {
  if (instance.css !== undefined) return true;
  const components = componentsOf(instance);
  const values = exportsOf(instance)?.map(([, value]) => value) ?? [];
  const isComponent = (value: unknown): boolean => components.includes(value);
  return values.some(isComponent) && values.every((each) => isComponent(each) || isPrimitive(each));
}

/** Whether importers of `previous` would see no difference in `next`, but for new components. */
export function isCompatible(previous: ModuleInstance, next: ModuleInstance): boolean {
  if (next.css !== undefined)
    return JSON.stringify(previous.namespace) === JSON.stringify(next.namespace);
  const describe = (instance: ModuleInstance): unknown[] => {
    const components = componentsOf(instance);
    return (exportsOf(instance) ?? []).flatMap(([name, value]) => [
      name,
      // By name, because React swaps the components that are declared under the same one.
      components.includes(value)
        ? instance.candidates.find((each) => each.value === value)?.name
        : value,
    ]);
  };
  const [before, after] = [describe(previous), describe(next)];
  return before.length === after.length && before.every((each, at) => Object.is(each, after[at]));
}

/** The running modules whose code, or whose imports' targets, are different in `linked`. */
export function findChanged(instances: Instances, { modules }: Linked): string[] {
  return [...instances.values()]
    .filter(({ id, linked }) => {
      const next = modules.get(id);
      const isSameTarget = ([specifier, target]: [string, string]): boolean =>
        linked.targets.get(specifier) === target;
      return (
        next && (next.definition !== linked.definition || ![...next.targets].every(isSameTarget))
      );
    })
    .map(({ id }) => id);
}

export function importersOf(instances: Instances, id: string): ModuleInstance[] {
  return [...instances.values()].filter(
    ({ linked, dynamicImports }) =>
      dynamicImports.has(id) || [...linked.targets.values()].includes(id),
  );
}

/** `changed`, and their importers up to the nearest boundaries. */
export function findOutdated(instances: Instances, changed: Iterable<string>): Set<string> {
  const outdated = new Set(changed);
  for (const id of outdated) {
    const instance = instances.get(id);
    if (instance && isBoundary(instance)) continue;
    for (const importer of importersOf(instances, id)) outdated.add(importer.id);
  }
  return outdated;
}
