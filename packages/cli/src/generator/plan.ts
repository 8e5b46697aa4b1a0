import { UserError } from '../user-error.ts';
import { compactComponent, compactView } from './compact.ts';
import { filesIn, joinPath, relativePath, type Files } from './files.ts';
import { appendJson } from './json-edit.ts';
import { parseManifest } from './manifest.ts';
import { parseName, withoutLastWord, type Name } from './name.ts';
import { fillTemplate, templateOf, type Kind } from './templates.ts';

export interface Project {
  /**
   * The project's files, by their path from its root. A plan reads the root's own files, the
   * app's package.json and the component's files. A package.json that is absent is not edited.
   */
  readonly files: Files;
  /** The files of templates/generator. */
  readonly templates: Files;
  /** The folder that holds the component packages. Default: `components` */
  readonly components?: string;
}

export interface FileChange {
  readonly kind: 'create' | 'edit';
  /** From the project's root. */
  readonly path: string;
  readonly content: string;
}

function createAll({ files }: Project, folder: string, created: Files): FileChange[] {
  const changes = Object.entries(created).map(([path, content]): FileChange => ({
    kind: 'create',
    path: joinPath(folder, path),
    content,
  }));
  const taken = changes.filter(({ path }) => Object.hasOwn(files, path));
  if (taken.length > 0) {
    const list = taken.map(({ path }) => `\n  ${path}`).join('');
    throw new UserError(`Nothing was written, because these already exist:${list}`);
  }
  return changes;
}

function componentFolder({ components = 'components' }: Project, name: Name): string {
  return joinPath(components, name.kebab);
}

/** A new package in `components/`. */
export function planComponent(
  project: Project,
  options: { name: string; kind?: Kind; compact?: boolean },
): FileChange[] {
  const name = parseName(options.name);
  const folder = componentFolder(project, name);
  if (Object.keys(filesIn(project.files, folder)).length > 0) {
    throw new UserError(`${folder} already exists. Nothing was written.`);
  }
  const split = templateOf(project.templates, options.kind ?? 'list', 'component');
  const files = fillTemplate(options.compact ? compactComponent(split) : split, name);
  return createAll(project, folder, files);
}

/** Infers a component's kind from its exports. Throws if it lacks one that the View imports. */
function findKind(component: Files, folder: string, { pascal, camel }: Name): Kind {
  const index = component['src/index.ts'] ?? component['src/index.tsx'] ?? '';
  const exportsAll = /export\s*\*/.test(index);
  const names = new Set((exportsAll ? Object.values(component).join('\n') : index).match(/\w+/g));

  const needed = [`${pascal}Bloc`, `${pascal}Widget`, `${pascal}Localization`, `${camel}Contract`];
  const missing = needed.filter((name) => !names.has(name));
  if (missing.length > 0) {
    // They may come from a file that the plan cannot see.
    if (exportsAll) return 'list';
    throw new UserError(
      `${folder}/src/index.ts does not export ${missing.join(', ')}, which the View imports. Nothing was written.`,
    );
  }
  if (!names.has(`${pascal}Repository`)) return 'blank';
  return names.has(`${pascal}Values`) && !names.has(`${pascal}Item`) ? 'form' : 'list';
}

/** Adds a component to an app's `dependencies`, if they lack it. */
function planDependency({ files }: Project, app: string, folder: string, name: Name): FileChange[] {
  const path = joinPath(app, 'package.json');
  if (files[path] === undefined) return [];
  const { text, fields } = parseManifest(path, files[path]);
  const packageName = `@components/${name.kebab}`;
  if (packageName in { ...fields.dependencies, ...fields.devDependencies }) return [];

  // Never a version, which could send the package manager to a registry. pnpm and Yarn copy a
  // `file:` package instead of linking it, except with the hook that the starters have.
  const copiesFolders =
    ('pnpm-workspace.yaml' in files || '.yarnrc.yml' in files) && !('link-workspaces.cjs' in files);
  const range = copiesFolders ? 'workspace:*' : `file:${relativePath(app, folder)}`;
  const content = appendJson(text, ['dependencies'], { [packageName]: range });
  return [{ kind: 'edit', path, content }];
}

/** The app's files for a component. `name` is the View's own, if it is not the component's. */
export function planView(
  project: Project,
  options: { component: string; app: string; name?: string; compact?: boolean },
): FileChange[] {
  const name = parseName(options.component);
  const viewName = options.name === undefined ? name : withoutLastWord(options.name, 'view');
  const folder = componentFolder(project, name);
  const component = filesIn(project.files, folder);
  if (Object.keys(component).length === 0) {
    throw new UserError(
      `There is no component at ${folder}. Write it first: de-comp generate component ${name.kebab}`,
    );
  }
  const destination = joinPath(options.app, 'src/features', viewName.kebab);
  const split = templateOf(project.templates, findKind(component, folder, name), 'view');
  const isCompact = options.compact ?? `src/${name.kebab}-bloc.ts` in component;
  const files = fillTemplate(isCompact ? compactView(split) : split, name, viewName);
  return [
    ...createAll(project, destination, files),
    ...planDependency(project, options.app, folder, name),
  ];
}

/** A bloc or a cubit by itself, with its test. */
export function planBloc(
  project: Project,
  { type, name, folder }: { type: 'bloc' | 'cubit'; name: string; folder: string },
): FileChange[] {
  const files = fillTemplate(filesIn(project.templates, type), withoutLastWord(name, type));
  return createAll(project, folder, files);
}
