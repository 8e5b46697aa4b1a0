import { PlaygroundError } from '../problems.ts';
import type { Linked } from './definition.ts';
import { ModuleInstance, type ModuleHost } from './module-instance.ts';

/** A run's modules, by id. */
export type Instances = Map<string, ModuleInstance>;

export interface Instantiated {
  roots: ModuleInstance[];
  /** An import that Vite would refuse, but that nothing reads, so the code can run. */
  warning?: PlaygroundError;
}

function findMissingExports({
  id,
  linked,
  dependencies,
}: ModuleInstance): { isUsed: boolean; error: PlaygroundError }[] {
  const { definition } = linked;
  if (!('body' in definition)) return [];
  return definition.imports.flatMap(({ specifier, names }) =>
    names
      .filter(({ name }) => !(name in (dependencies.get(specifier)?.namespace ?? {})))
      .map(({ name, line, local }) => {
        const isUsed = local === undefined || definition.used.includes(local);
        const what = name === 'default' ? 'default export' : `export named "${name}"`;
        const keyword = local === undefined ? 'export' : 'import';
        const advice = isUsed && local ? '' : ` If it is a type, write "${keyword} type".`;
        const message = `"${specifier}" has no ${what}.${advice}`;
        return { isUsed, error: new PlaygroundError('import', message, { file: id, line }) };
      }),
  );
}

/**
 * Adds to `instances` the modules that `ids` need and that it lacks, ready to be evaluated.
 * Adds nothing, and throws, if one of them uses a name that is not exported.
 */
export async function instantiate(
  instances: Instances,
  { modules }: Linked,
  ids: readonly string[],
  host: ModuleHost,
): Promise<Instantiated> {
  const added: Instances = new Map();
  function getOrCreate(id: string): ModuleInstance {
    const known = instances.get(id) ?? added.get(id);
    if (known) return known;
    const linked = modules.get(id);
    if (!linked) throw new Error(`${id} was not linked.`);
    const instance = new ModuleInstance(linked, host);
    added.set(id, instance);
    linked.targets.forEach((target, specifier) => {
      instance.dependencies.set(specifier, getOrCreate(target));
    });
    return instance;
  }

  const roots = ids.map(getOrCreate);
  const declared = [...added.values()].map((instance) => instance.declareExports());
  added.forEach((instance) => instance.fillNamespace());
  const missing = [...added.values()].flatMap(findMissingExports);
  const fatal = missing.find(({ isUsed }) => isUsed);
  if (fatal) throw fatal.error;

  added.forEach((instance, id) => instances.set(id, instance));
  // An async generator reaches its `yield` a few microtasks later.
  await Promise.all(declared);
  return { roots, warning: missing[0]?.error };
}
