// `generate view`: plans the app's files for a component. docs/starters.md says how.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { displayPath, pathExists, type Change } from '../../../changes.ts';
import { adaptTests } from '../../../generator/adapt-tests.ts';
import { compactView } from '../../../generator/compact.ts';
import { addDependencies, localRange } from '../../../generator/dependencies.ts';
import { filesIn, type Files } from '../../../generator/files.ts';
import type { Name } from '../../../generator/name.ts';
import { isCompactComponent, kindOf, planComponent } from '../../../generator/plan.ts';
import { fillTemplate, templateOf, type Kind } from '../../../generator/templates.ts';
import { readManifest } from '../../../manifest.ts';
import { deCompCommand, detectPackageManager, installCommand } from '../../../package-manager.ts';
import { importedPackages } from '../../../sources/imports.ts';
import { planCopies, type CopiesPlan } from '../../../sources/plan-copies.ts';
import { readTools } from '../../../tools.ts';
import { UserError } from '../../../user-error.ts';
import { findInstalled } from '../../../versions.ts';
import {
  componentPaths,
  fromRoot,
  groupFolder,
  packagesIn,
  readFiles,
  sourceFolder,
  type Workspace,
} from '../../../workspace.ts';
import { createCompiler, loadTypeScript } from './compiler.ts';
import { readComponent } from './contracts.ts';
import { findSample } from './find-sample.ts';
import { fitSample } from './fit-sample.ts';
import { joinInto } from './source-files.ts';
import { emptyCoordinator, writeFeature } from './write-feature.ts';
import { writeTest } from './write-test.ts';

interface Request {
  readonly component: Name;
  readonly view: Name;
  /** The app's folder. */
  readonly app: string;
  readonly compact: boolean | undefined;
}

/** The folder of each of the project's packages, by its name. */
type Packages = ReadonlyMap<string, string>;

const featureFolder = ({ app, view }: Request): string =>
  join(sourceFolder(app), 'features', view.kebab);

function readPackages(workspace: Workspace): Packages {
  return new Map(
    ['data', 'shared', 'components'].flatMap((group) => {
      const folder = group === 'components' ? workspace.components : groupFolder(workspace, group);
      return packagesIn(folder).map((name) => [
        readManifest(join(folder, name, 'package.json')).fields.name ?? `@${group}/${name}`,
        join(folder, name),
      ]);
    }),
  );
}

function refuseOldRuntime({ root }: Workspace, app: string): void {
  const installed = findInstalled(root, app, '@de-comp/runtime');
  const version = installed && readManifest(installed).fields.version;
  if (!version || !/^0\.[01]\./.test(version)) return;
  throw new UserError(
    `The installed @de-comp/runtime is ${version}, and a View needs 0.2.0 for its "initialize". Run "de-comp upgrade" with this command, in ${displayPath(root)}. Nothing was written.`,
  );
}

/** Whether the contracts are still those of the template, whose View then needs no compiler. */
function isAsGenerated(templates: Files, source: Files, name: Name, kind: Kind): boolean {
  const options = { name: name.kebab, kind, compact: isCompactComponent(source, name) };
  return planComponent({ files: {}, templates, components: '.' }, options)
    .map(({ path, content }) => [path.slice(name.kebab.length + 1), content] as const)
    .filter(([path]) => /(?<!\.test|-layout)\.tsx?$/.test(path))
    .every(([path, content]) => source[path]?.replaceAll('\r\n', '\n') === content);
}

/** Copies the library's packages that the files import and the project lacks. */
function planMissing(
  workspace: Workspace,
  packages: Packages,
  files: Files,
): CopiesPlan | undefined {
  const names = importedPackages(files).filter(
    (name) => /^@(data|shared)\//.test(name) && !packages.has(name),
  );
  const sources = names.map((name) => ({ kind: 'library' as const, name }));
  return names.length > 0 ? planCopies(workspace, sources) : undefined;
}

const withAdded = ({ root }: Workspace, packages: Packages, copies?: CopiesPlan): Packages =>
  new Map([
    ...packages,
    ...(copies?.added ?? []).map(({ name, folder }) => [name, join(root, folder)] as const),
  ]);

/** Reads the contracts, and writes the feature from them and from `template`. */
function fromContracts(
  workspace: Workspace,
  request: Request,
  { packages, packageName, template }: { packages: Packages; packageName: string; template: Files },
): { files: Files; notes: string[] } {
  const { root } = workspace;
  const { component, view, app } = request;
  const ts = loadTypeScript(app, installCommand(detectPackageManager(root)));
  const found = findSample(workspace, packages, packageName, app, template);
  const sample = {
    [`${view.kebab}-coordinator.tsx`]: emptyCoordinator(view),
    ...fillTemplate(found, component, view),
  };
  const copies = planMissing(workspace, packages, sample);
  const compile = createCompiler(ts, {
    folder: featureFolder(request),
    component: packages.get(packageName)!,
    packages: withAdded(workspace, packages, copies),
    pending: Object.fromEntries(
      (copies?.changes ?? []).flatMap((change) =>
        change.kind === 'create' ? [[change.path, String(change.content)]] : [],
      ),
    ),
  });
  const fitted = fitSample(compile, sample, packageName, (compilation) =>
    readComponent(compilation, packageName, component),
  );
  const files = writeFeature(fitted, view);
  if (!request.compact) return { files, notes: [] };
  const joined = joinInto(ts, files, `${view.kebab}-view.tsx`);
  const note = 'The files were not joined into one, because two of them declare the same name.';
  return joined ? { files: joined, notes: [] } : { files, notes: [note] };
}

function refuseExisting(paths: readonly string[]): void {
  const list = paths.filter(pathExists).map((path) => `\n  ${displayPath(path)}`);
  if (list.length === 0) return;
  throw new UserError(
    `Nothing was written, because these already exist:${list.join('')}\nFor another View of the component, add --name <name>.`,
  );
}

/** Lists the project's packages that the files import in the app's package.json. */
function withDependencies(
  workspace: Workspace,
  app: string,
  imported: Packages,
  changes: readonly Change[],
): Change[] {
  const path = join(app, 'package.json');
  if (!existsSync(path)) return [...changes];
  // In an app that is the root, copying a package may have edited the same file.
  const earlier = changes.find((change) => change.path === path);
  const before = readManifest(path).text;
  const text = earlier?.kind === 'edit' ? String(earlier.content) : before;
  const tools = readTools(workspace.root, app);
  const ranges = [...imported].map(([name, folder]) => [
    name,
    localRange(tools, fromRoot(workspace, app), fromRoot(workspace, folder)),
  ]);
  const content = addDependencies({ [path]: text }, path, Object.fromEntries(ranges))[path]!;
  const others = changes.filter((change) => change !== earlier);
  return content === before ? others : [...others, { kind: 'edit', path, content, before }];
}

export function planFeature(
  workspace: Workspace,
  templates: Files,
  request: Request,
): { changes: Change[]; nextStep: string } {
  const { component, view, app } = request;
  const tools = readTools(workspace.root, app);
  const folder = join(workspace.components, component.kebab);
  const packages = readPackages(workspace);
  const packageName = [...packages].find(([, place]) => place === folder)?.[0];
  if (!packageName) {
    const command = deCompCommand(tools.manager);
    throw new UserError(
      `There is no component at ${displayPath(folder)}. Write it first: ${command} generate component ${component.kebab}\nOr see what the site has: ${command} add`,
    );
  }
  const destination = featureFolder(request);
  refuseExisting([join(destination, `${view.kebab}-view.tsx`)]);
  refuseOldRuntime(workspace, app);

  const source = filesIn(readFiles(workspace, componentPaths(folder)), fromRoot(workspace, folder));
  const compact = request.compact ?? isCompactComponent(source, component);
  const kind = packageName === `@components/${component.kebab}` && kindOf(source, component);
  const template = kind ? templateOf(templates, kind, 'view') : {};
  const feature =
    kind && isAsGenerated(templates, source, component, kind)
      ? {
          files: fillTemplate(compact ? compactView(template) : template, component, view),
          notes: [],
        }
      : fromContracts(workspace, { ...request, compact }, { packages, packageName, template });

  const test = writeTest(view, source, feature.files);
  const { files, notes } = adaptTests({ ...feature.files, ...test }, tools, source);
  const created = Object.entries(files).map(([name, content]): Change => ({
    kind: 'create',
    path: join(destination, name),
    content,
  }));
  refuseExisting(created.map(({ path }) => path));

  const copies = planMissing(workspace, packages, files);
  const names = importedPackages(files);
  const imported = [...withAdded(workspace, packages, copies)].filter(([name]) =>
    names.includes(name),
  );
  const changes = withDependencies(workspace, app, new Map(imported), [
    ...created,
    ...(copies?.changes ?? []),
  ]);

  const left = Object.values(files)
    .join('')
    .match(/ TODO: /g)?.length;
  const paragraphs = [
    ...feature.notes,
    ...notes,
    ...(left
      ? [`What is left to write is marked TODO, in ${left} ${left > 1 ? 'places' : 'place'}.`]
      : []),
    `Next, render <${view.pascal}View /> in the app:\n` +
      `  import { ${view.pascal}View } from './features/${view.kebab}/${view.kebab}-view';`,
    `Install again before you commit ("${installCommand(tools.manager)}"), to update the lock file.`,
  ];
  return { changes, nextStep: paragraphs.join('\n\n') };
}
