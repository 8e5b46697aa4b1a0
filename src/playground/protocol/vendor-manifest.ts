/** A library, or a chunk that libraries share. */
export interface VendorModule {
  file: string;
  requires: string[];
  /** One instance serves every run. The others start anew, so no run sees another's state. */
  lasting?: true;
}

/** By the name that `require` gets. */
export type VendorManifest = Record<string, VendorModule>;

/** The part of the runner that parses CSS. It is a vendor module so that it loads on first use. */
export const styleCompilerName = '#style-compiler';
