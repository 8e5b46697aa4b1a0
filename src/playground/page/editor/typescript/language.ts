// The part of the page's script that is downloaded together with TypeScript itself.
import type { Extension } from '@codemirror/state';
import { completion } from './extensions/completion.ts';
import { diagnostics } from './extensions/diagnostics.ts';
import { hover } from './extensions/hover.ts';
import type { Source } from './extensions/source.ts';
import { theme } from './extensions/theme.ts';

export { connect } from './connection.ts';

export function languageFeatures(source: Source): Extension {
  return [diagnostics(source), completion(source), hover(source), theme];
}
