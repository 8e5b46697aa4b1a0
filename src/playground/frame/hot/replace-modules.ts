import type { Linked } from '../modules/definition.ts';
import { instantiate, type Instances } from '../modules/instantiate.ts';
import type { ModuleHost, ModuleInstance } from '../modules/module-instance.ts';
import type { PlaygroundError } from '../problems.ts';
import { runUncaught } from '../natives.ts';
import { findOutdated, importersOf, isCompatible } from './boundaries.ts';

export type Replacement =
  | { outcome: 'replaced'; instances: Instances; warning?: PlaygroundError }
  /** The new code threw. The error has gone to the window's listeners. */
  | { outcome: 'threw' }
  | { outcome: 'needs-restart' };

function awaitsAtTopLevel({ linked: { definition } }: ModuleInstance): boolean {
  return 'body' in definition && definition.isAsync;
}

/**
 * Runs the changed modules again, with the importers that hold on to their exports. Works on a
 * copy of `current`, so an edit that throws leaves the run's modules as they were.
 */
export async function replaceModules(
  current: Instances,
  linked: Linked,
  changed: Iterable<string>,
  host: ModuleHost,
): Promise<Replacement> {
  const instances: Instances = new Map([...current].filter(([id]) => linked.modules.has(id)));
  let warning: PlaygroundError | undefined;

  let outdated = findOutdated(instances, changed);
  // Each round reaches further up, so only an import cycle can take this many.
  for (let rounds = instances.size; outdated.size > 0; rounds--) {
    if (outdated.has(linked.entry) || rounds === 0) return { outcome: 'needs-restart' };
    const previous = new Map(instances);
    const ids = [...outdated].filter((id) => instances.delete(id));
    const next = await instantiate(instances, linked, ids, host);
    warning ??= next.warning;

    const added = [...instances.values()].filter((each) => each !== previous.get(each.id));
    if (added.some(awaitsAtTopLevel)) return { outcome: 'needs-restart' };
    const hasRun = await runUncaught(() => next.roots.forEach((root) => void root.evaluate()));
    if (!hasRun) return { outcome: 'threw' };

    // A boundary whose exports have changed passes the update on to the importers of its old version.
    const holders = next.roots.flatMap((root) => {
      const old = previous.get(root.id);
      if (!old || isCompatible(old, root)) return [];
      return importersOf(instances, root.id).filter((importer) => !added.includes(importer));
    });
    outdated = findOutdated(
      instances,
      holders.map(({ id }) => id),
    );
  }
  return { outcome: 'replaced', instances, warning };
}
