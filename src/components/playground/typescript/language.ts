// The part of the page's script that is downloaded together with TypeScript itself.
import type { Extension } from '@codemirror/state';
import { completion } from './editor/completion.ts';
import { diagnostics } from './editor/diagnostics.ts';
import { hover } from './editor/hover.ts';
import type { Source } from './editor/source.ts';
import { theme } from './editor/theme.ts';

export { connect } from './connection.ts';

export function languageFeatures(source: Source): Extension {
  return [diagnostics(source), completion(source), hover(source), theme];
}
