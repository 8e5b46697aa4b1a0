/** A library, or a chunk that libraries share. */
export interface VendorModule {
  /** It holds an object with a CommonJS function for each of its modules. */
  file: string;
  requires: string[];
  /** One instance serves every run. The others start anew, so no run sees another's state. */
  lasting?: true;
}

/** By the name that `require` gets. */
export type VendorManifest = Record<string, VendorModule>;

/** These modules, and all that they require. */
export function withRequired(
  names: Iterable<string>,
  manifest: Record<string, Pick<VendorModule, 'requires'>>,
): Set<string> {
  // A Set's iterator also visits what is added on the way.
  const all = new Set(names);
  for (const name of all) manifest[name]?.requires.forEach((each) => all.add(each));
  return all;
}

// Parts of the runner. They are vendor modules so that each loads on first use.
export const scriptCompilerName = '#script-compiler';
export const styleCompilerName = '#style-compiler';

/** The module that holds the compiled scripts of the example with this entry. */
export function precompiledName(entry: string): string {
  return `#compiled:${entry}`;
}
