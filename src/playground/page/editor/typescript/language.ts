// The part of the page's script that is downloaded together with TypeScript itself.
import type { Extension } from '@codemirror/state';
import { completion } from './extensions/completion.ts';
import { diagnostics } from './extensions/diagnostics.ts';
import { hover } from './extensions/hover.ts';
import type { FileQueries } from './extensions/file-queries.ts';
import { theme } from './extensions/theme.ts';

export { connect } from './connection.ts';

export function languageFeatures(queries: FileQueries): Extension {
  return [diagnostics(queries), completion(queries), hover(queries), theme];
}
