import { fingerprint } from '../../../shared/changes.ts';
import type { Program } from '../../protocol/messages.ts';
import type { CompiledScript } from '../compiler/compile-script.ts';

/** An example, compiled when the site was built. In `files`, a script's key stands for its text. */
export interface Precompiled extends Pick<Program, 'files' | 'packages'> {
  scripts: Record<string, CompiledScript>;
}

/** Depends on the text, so an edited file is not found. */
export function precompiledKey(path: string, text: string): string {
  return fingerprint({ [path]: text });
}
