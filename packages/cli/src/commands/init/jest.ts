import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest } from '../../manifest.ts';
import { readTools } from '../../tools.ts';

/** What the app's Jest needs before a test can import a component. */
export function jestNotes(root: string, app: string): string[] {
  const { testRunner, lacksStyles } = readTools(root, app);
  if (testRunner !== 'jest') return [];
  const notes = [];
  if (lacksStyles) {
    notes.push(
      'Components import .css files, which Jest cannot read, so a View gets no test yet. Make an empty file, style-stub.cjs, and add this to Jest\'s config:\n  "moduleNameMapper": { "\\\\.css$": "<rootDir>/style-stub.cjs" }',
    );
  }
  const babel = readManifest(join(app, 'package.json')).fields.babel
    ? '"babel" in package.json'
    : readdirSync(app).find((name) => name.startsWith('.babelrc'));
  if (babel) {
    notes.push(
      `Babel does not apply ${babel} to another package, so Jest cannot read a component. Move those settings to a babel.config file, such as babel.config.json.`,
    );
  }
  return notes;
}
