import { fingerprint } from '../../../shared/changes.ts';
import type { CompiledScript } from '../compiler/compile-script.ts';

/** The scripts of an example, compiled when the site was built. */
export type Precompiled = Record<string, CompiledScript>;

/** Depends on the text, so an edited file is not found. */
export function precompiledKey(path: string, text: string): string {
  return fingerprint({ [path]: text });
}
