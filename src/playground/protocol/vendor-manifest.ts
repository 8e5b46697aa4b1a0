/** A library, or a chunk that libraries share. */
export interface VendorModule {
  file: string;
  requires: string[];
  /** One instance serves every run. The others start anew, so no run sees another's state. */
  lasting?: true;
}

/** By the name that `require` gets. */
export type VendorManifest = Record<string, VendorModule>;

// Parts of the runner. They are vendor modules so that each loads on first use.
export const scriptCompilerName = '#script-compiler';
export const styleCompilerName = '#style-compiler';

/** The module that holds the compiled scripts of the example with this entry. */
export function precompiledName(entry: string): string {
  return `#compiled:${entry}`;
}
