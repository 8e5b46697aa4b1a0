// Plans `generate app`: one more Vite app in apps/, and the root's scripts for it.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { applyEdits, modify } from 'jsonc-parser';
import { displayPath, pathExists, type Change } from '../../changes.ts';
import { adaptFiles, addDependencies, localRange } from '../../generator/dependencies.ts';
import { filesIn, joinPath, type Files } from '../../generator/files.ts';
import { appendJson } from '../../generator/json-edit.ts';
import { allDependencies, parseManifest } from '../../generator/manifest.ts';
import { parseName, type Name } from '../../generator/name.ts';
import { fillTemplate } from '../../generator/templates.ts';
import type { Tools } from '../../generator/tools.ts';
import { readLibrary } from '../../library.ts';
import { deCompCommand, installCommand, scriptCommand } from '../../package-manager.ts';
import { changesBetween, listGroup } from '../../packages.ts';
import { readTools } from '../../tools.ts';
import { quote, UserError } from '../../user-error.ts';
import { versionOf } from '../../versions.ts';
import { fromRoot, groupFolder, readFiles, type Workspace } from '../../workspace.ts';

const manifestFile = 'package.json';
const plugin = '@vitejs/plugin-react';
const lintFile = 'eslint.config.js';

/** The folder, from the root, that holds the project's apps. Throws if it cannot take another. */
function appsFolder(workspace: Workspace): string {
  const folders = workspace.apps.map((app) => joinPath(fromRoot(workspace, app), '..'));
  const folder = folders.find((folder) => /(^|\/)apps$/.test(folder));
  if (!folder) {
    throw new UserError(
      '"generate app" needs a workspace that keeps its apps in apps/, as a starter does, and this project has none there. ' +
        'To use a component in a project of its own, run "de-comp add <path>" in that project.',
    );
  }
  return folder;
}

/** Vite and its React plugin, in the starters' versions. The root gets those that it lacks. */
function viteRanges({ root }: Workspace, { dependencies = {} }: Tools): Record<string, string> {
  if (plugin in dependencies && 'vite' in dependencies) return {};
  const starter = parseManifest(manifestFile, readLibrary().starters.minimal![manifestFile]!);
  const ranges = allDependencies(starter);
  const [other, lacking] = 'vite' in dependencies ? ['vite', plugin] : [plugin, 'vite'];
  const version = dependencies[other] && versionOf(root, root, other, dependencies[other]);
  if (version && version.major !== parseInt(ranges[other]!)) {
    throw new UserError(
      `"generate app" writes a Vite app, and the root's package.json does not list ${lacking}. ` +
        `Add a version that suits ${other} ${version.text} to devDependencies, and try again.`,
    );
  }
  return { vite: ranges.vite!, [plugin]: ranges[plugin]! };
}

function appFiles(workspace: Workspace, template: Files, folder: string, tools: Tools): Files {
  const theme = join(groupFolder(workspace, 'shared'), 'theme');
  const hasTheme = existsSync(join(theme, 'src/theme.css'));
  const entries = Object.entries(template).map(([path, text]) => [
    joinPath(folder, path),
    (hasTheme ? text : text.replace("import '@shared/theme/theme.css';\n", '')).replace(
      '>de-comp generate',
      `>${deCompCommand(tools.manager)} generate`,
    ),
  ]);
  const files = Object.fromEntries(entries) as Files;
  if (!hasTheme) return files;
  const range = localRange(tools, folder, fromRoot(workspace, theme));
  return addDependencies(files, `${folder}/${manifestFile}`, { '@shared/theme': range });
}

function withScripts(text: string, folder: string, { kebab }: Name): string {
  const { scripts = {} } = parseManifest(manifestFile, text).fields as {
    scripts?: Record<string, string>;
  };
  const build = `vite build ${folder}`;
  const added = {
    [`dev:${kebab}`]: `vite ${folder}`,
    [`build:${kebab}`]: build,
    [`preview:${kebab}`]: `vite preview ${folder}`,
  };
  const taken = Object.keys(added).find((name) => name in scripts);
  if (taken) {
    throw new UserError(
      `package.json already has a script ${quote(taken)}. Remove it, or choose another name.`,
    );
  }
  if (!scripts.build) return appendJson(text, ['scripts'], { ...added, build });
  // In front, so that options given to the script still reach the build that was there.
  const edits = modify(text, ['scripts', 'build'], `${build} && ${scripts.build}`, {});
  return appendJson(applyEdits(text, edits), ['scripts'], added);
}

export function planApp(
  workspace: Workspace,
  templates: Files,
  input: string,
): { changes: Change[]; nextStep: string } {
  const name = parseName(input);
  const tools = readTools(workspace.root);
  const group = appsFolder(workspace);
  const folder = joinPath(group, name.kebab);
  const path = join(workspace.root, folder);
  if (pathExists(path)) {
    throw new UserError(`${displayPath(path)} already exists. Nothing was written.`);
  }
  const template = fillTemplate(filesIn(templates, 'app'), name);
  const { files, notes } = adaptFiles(appFiles(workspace, template, folder, tools), tools);

  const before = readFiles(workspace, [join(workspace.root, lintFile)]);
  const listed = listGroup(before, group, tools.manager);
  const ranges = viteRanges(workspace, tools);
  const after = { ...addDependencies(listed, manifestFile, ranges, 'devDependencies') };
  after[manifestFile] = withScripts(after[manifestFile]!, folder, name);
  if (after[lintFile]) {
    // Older starters ignore only the dist/ at the root, and would lint this app's build.
    after[lintFile] = after[lintFile].replace(/(?<=globalIgnores\(\[\s*['"])(?=dist['"])/, '**/');
  }

  const nextStep =
    `Next, install, give it a View, and run it:\n  ${installCommand(tools.manager)}\n` +
    `  ${deCompCommand(tools.manager)} generate view <component> --app ${name.kebab}\n` +
    `  ${scriptCommand(tools.manager, `dev:${name.kebab}`)}`;
  return {
    changes: changesBetween(workspace, before, { ...files, ...after }),
    nextStep: [...notes, nextStep].join('\n\n'),
  };
}
