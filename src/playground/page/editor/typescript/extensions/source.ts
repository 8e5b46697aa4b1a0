import type { EditorState } from '@codemirror/state';
import type { Questions } from '../../../../protocol/worker-api.ts';

type AfterPath<Name extends keyof Questions> =
  Parameters<Questions[Name]> extends [string, ...infer Rest] ? Rest : never;

/** Where an editor gets its answers. */
export interface Source {
  /** Asks about the file that the editor shows. There is no answer if that is not TypeScript. */
  ask<Name extends keyof Questions>(
    state: EditorState,
    question: Name,
    ...args: AfterPath<Name>
  ): Promise<ReturnType<Questions[Name]> | undefined>;
  /** Calls `listener` when answers may have changed without an edit in this editor. */
  subscribe(listener: () => void): () => void;
}
