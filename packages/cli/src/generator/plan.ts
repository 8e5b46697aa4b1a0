import { UserError } from '../user-error.ts';
import { compactComponent, compactView } from './compact.ts';
import { addDependencies, localRange } from './dependencies.ts';
import { filesIn, joinPath, type Files } from './files.ts';
import { parseName, withoutLastWord, type Name } from './name.ts';
import { fillTemplate, templateOf, type Kind } from './templates.ts';
import { starterTools } from './tools.ts';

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

/** The kind of component that these exports suggest. */
export function kindOf(component: Files, { pascal }: Name): Kind | undefined {
  const names = new Set(component['src/index.ts']?.match(/\w+/g));
  if (!names.has(`${pascal}Bloc`)) return undefined;
  if (!names.has(`${pascal}Repository`)) return 'blank';
  if (names.has(`${pascal}Item`)) return 'list';
  return names.has(`${pascal}Values`) ? 'form' : undefined;
}

export const isCompactComponent = (component: Files, { kebab }: Name): boolean =>
  `src/${kebab}-bloc.ts` in component;

/**
 * The app's files for a component that is as `planComponent` wrote it, from its kind's template.
 * `name` is the View's own, if it is not the component's.
 */
export function planView(
  project: Project,
  options: { component: string; app: string; name?: string; compact?: boolean },
): FileChange[] {
  const name = parseName(options.component);
  const viewName = options.name === undefined ? name : withoutLastWord(options.name, 'view');
  const folder = componentFolder(project, name);
  const component = filesIn(project.files, folder);
  const kind = kindOf(component, name);
  if (!kind) throw new UserError(`There is no generated component at ${folder}.`);

  const split = templateOf(project.templates, kind, 'view');
  const isCompact = options.compact ?? isCompactComponent(component, name);
  const files = fillTemplate(isCompact ? compactView(split) : split, name, viewName);
  const manifest = joinPath(options.app, 'package.json');
  const content = addDependencies(project.files, manifest, {
    [`@components/${name.kebab}`]: localRange(starterTools, options.app, folder),
  })[manifest];
  return [
    ...createAll(project, joinPath(options.app, 'src/features', viewName.kebab), files),
    ...(content === project.files[manifest]
      ? []
      : [{ kind: 'edit' as const, path: manifest, content: content! }]),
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
