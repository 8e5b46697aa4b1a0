import * as babel from 'prettier/plugins/babel';
import * as estree from 'prettier/plugins/estree';
import * as postcss from 'prettier/plugins/postcss';
import { formatWithCursor } from 'prettier/standalone';
import type { Formatted } from '../protocol/worker-api.ts';

/** What .prettierrc sets for examples/. A test compares the results. */
const style = { singleQuote: true, printWidth: 88 };

/** Babel's TypeScript parser is a third of the size of Prettier's default, with the same output. */
const parsers: Record<string, string> = { css: 'css', json: 'json' };

export async function format(path: string, text: string, cursor: number): Promise<Formatted> {
  try {
    const { formatted, cursorOffset } = await formatWithCursor(text, {
      ...style,
      filepath: path,
      parser: parsers[path.slice(path.lastIndexOf('.') + 1)] ?? 'babel-ts',
      plugins: [babel, estree, postcss],
      cursorOffset: cursor,
    });
    return { text: formatted, cursor: Math.max(0, cursorOffset) };
  } catch (error) {
    // The lines after the first repeat the code.
    return { error: (error as Error).message.split('\n')[0] ?? '' };
  }
}
