import type { CompiledScript } from '../compiler/compile-script.ts';
import type { Guards } from '../guards.ts';
import type { ModuleContext } from './module-instance.ts';
import { fingerprint } from '../../../shared/changes.ts';
import type { Program } from '../../protocol/messages.ts';

export type Exports = Record<string, unknown>;

export type ScriptBody = (
  context: ModuleContext,
  guardLoop: Guards['loop'],
  guardCall: Guards['call'],
) => Generator | AsyncGenerator;

export interface ScriptDefinition extends Omit<CompiledScript, 'code' | 'lines'> {
  body: ScriptBody;
}

/** JSON, a style sheet or a file's text. */
export interface DataDefinition {
  createExports(): Exports;
  /** What importing it adds to the document. */
  css?: string;
}

export interface VendorDefinition {
  vendor: string;
}

/** A module that is ready to run. It stays the same object until its source changes. */
export type Definition = ScriptDefinition | DataDefinition | VendorDefinition;

export interface LinkedModule {
  /** A file's path, with any query such as `?raw`, or a vendor module's name. */
  id: string;
  definition: Definition;
  /** The id behind each specifier that it imports. */
  targets: Map<string, string>;
}

/** A module and all that it imports, by id. */
export interface Linked {
  entry: string;
  modules: Map<string, LinkedModule>;
}

/** An example, compiled when the site was built. In `files`, a script's key stands for its text. */
export interface Precompiled extends Pick<Program, 'files' | 'packages'> {
  scripts: Record<string, CompiledScript>;
}

/** Depends on the text, so an edited file is not found. */
export function precompiledKey(path: string, text: string): string {
  return fingerprint({ [path]: text });
}
