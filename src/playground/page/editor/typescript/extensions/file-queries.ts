import type { EditorState } from '@codemirror/state';
import type { Queries } from '../../../../protocol/worker-api.ts';

type AfterPath<Name extends keyof Queries> =
  Parameters<Queries[Name]> extends [string, ...infer Rest] ? Rest : never;

/** The worker's queries, for the file that one editor shows. */
export interface FileQueries {
  /** Resolves to undefined if the file is not TypeScript. */
  query<Name extends keyof Queries>(
    state: EditorState,
    name: Name,
    ...args: AfterPath<Name>
  ): Promise<ReturnType<Queries[Name]> | undefined>;
  /** Calls `listener` when results may have changed without an edit in this editor. */
  subscribe(listener: () => void): () => void;
}
