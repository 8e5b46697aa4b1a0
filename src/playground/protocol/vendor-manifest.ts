import type { ReactBuild } from './messages.ts';

/** A library, or a chunk that libraries share. */
export interface VendorModule {
  file: string;
  requires: string[];
  /** One instance serves every run. The others start anew, so no run sees another's state. */
  lasting?: true;
}

/** By the name that `require` gets. */
export type VendorManifest = Record<ReactBuild, Record<string, VendorModule>>;
