import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { displayPath } from '../../changes.ts';
import type { Files } from '../../generator/index.ts';
import { readTools } from '../../tools.ts';
import { fromRoot, readFiles, type Workspace } from '../../workspace.ts';
import { addBoundaries, linesToAdd } from './flat-config.ts';
import { versionOf } from '../../versions.ts';

/** In the order in which ESLint looks for them. */
const configNames = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((end) => `eslint.config.${end}`);

const findConfig = (folder: string): string | undefined =>
  configNames.map((name) => join(folder, name)).find((path) => existsSync(path));

export interface LintPlan {
  /** Whether the project can use the rules, and so gets their package. */
  readonly isSupported: boolean;
  /** The config as it was read, and as it will be. */
  readonly before?: Files;
  readonly after?: Files;
  readonly notes: string[];
}

function skip(reason: string): LintPlan {
  const note = `The lint rules were left out: they need ESLint 9 or 10 with an eslint.config file, and ${reason}. When you have that, run init again.`;
  return { isSupported: false, notes: [note] };
}

function withUiKit(text: string, ui: readonly string[]): string | undefined {
  const strings = text.split(/['"`]/);
  if (ui.every((pattern) => strings.includes(pattern))) return text;
  const { entry } = linesToAdd([]);
  const quote = text.includes('"@de-comp/eslint-config"') ? '"' : "'";
  return text.includes(entry)
    ? text.replace(entry, () => linesToAdd(ui, { quote }).entry)
    : undefined;
}

export function planLint(workspace: Workspace, app: string, ui: readonly string[]): LintPlan {
  const { root } = workspace;
  const range = readTools(root, app).dependencies?.eslint;
  if (range === undefined) return skip('the project has no ESLint');
  const version = versionOf(root, app, 'eslint', range);
  if (version && ![9, 10].includes(version.major)) {
    return skip(`the project has ESLint ${version.text}`);
  }
  // Only a config at the root sees the components.
  const config = findConfig(root) ?? findConfig(app);
  if (!config) return skip('the project has no such file');

  const path = fromRoot(workspace, config);
  const text = readFiles(workspace, [config])[path]!;
  const hasRules = text.includes('@de-comp/eslint-config');
  const edited = hasRules ? withUiKit(text, ui) : addBoundaries(text, ui);
  const { header, entry } = linesToAdd(ui);

  const notes = [];
  if (edited === undefined) {
    notes.push(
      hasRules
        ? `To name the UI kit, add it to the options in ${displayPath(config)}:\n  ${entry}`
        : `${displayPath(config)} was left as it is, because init cannot edit it safely. Add this import, and this entry at the end of its list:\n  ${header}\n  ${entry},`,
    );
  }
  if (!findConfig(root)) {
    notes.push(
      `${displayPath(config)} covers only that app. To lint the components too, add the same lines to an ESLint config at the root.`,
    );
  }
  return { isSupported: true, before: { [path]: text }, after: { [path]: edited ?? text }, notes };
}
