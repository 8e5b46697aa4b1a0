// What `generate` would change. Nothing here writes.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isTaken, shown, type Change } from './changes.ts';
import { appendJson } from './json-edit.ts';
import { readManifest } from './manifest.ts';
import type { Name } from './name.ts';
import type { Project } from './project.ts';
import { Refusal } from './refusal.ts';
import { renderTemplate } from './templates.ts';

const packageName = (name: Name): string => `@components/${name.kebab}`;

function createAll(folder: string, files: Record<string, string>): Change[] {
  return Object.entries(files).map(([path, content]) => ({
    kind: 'create',
    path: join(folder, path),
    content,
  }));
}

export function planComponent(project: Project, name: Name): Change[] {
  const folder = join(project.components, name.kebab);
  if (isTaken(folder)) {
    throw new Refusal(`${shown(folder)} already exists. Nothing was written.`);
  }
  const changes = createAll(folder, renderTemplate('component', name));

  if (!project.listsComponents) {
    const { path, text, fields } = project.manifest;
    const isList = Array.isArray(fields.workspaces ?? []);
    const location = isList ? ['workspaces'] : ['workspaces', 'packages'];
    changes.push({ kind: 'edit', path, content: appendJson(text, location, ['components/*']) });
  }

  // The link that `npm install` would make, so that the package can be imported at once.
  const modules = join(project.root, 'node_modules');
  const link = join(modules, packageName(name));
  if (existsSync(modules) && !isTaken(link)) {
    changes.push({ kind: 'link', path: link, target: folder });
  }
  return changes;
}

/** The view's files fit a component that exports what a generated one does. */
function refuseOtherShape(component: string, name: Name): void {
  const index = join(component, 'src/index.ts');
  const exported = existsSync(index) ? readFileSync(index, 'utf8') : '';
  if (exported.includes('export *')) return;
  const parts = ['Bloc', 'Widget', 'Repository', 'Localization'];
  const missing = [...parts.map((part) => name.pascal + part), `${name.camel}Contract`].filter(
    (identifier) => !new RegExp(`\\b${identifier}\\b`).test(exported),
  );
  if (missing.length > 0) {
    throw new Refusal(
      `${shown(index)} does not export ${missing.join(', ')}, which the view's files import. Nothing was written.`,
    );
  }
}

export function planView(project: Project, name: Name, app: string): Change[] {
  const component = join(project.components, name.kebab);
  if (!existsSync(join(component, 'package.json'))) {
    throw new Refusal(
      `There is no component at ${shown(component)}. Write it first: de-comp generate component ${name.kebab}`,
    );
  }
  refuseOtherShape(component, name);
  const changes = createAll(join(app, 'src/features', name.kebab), renderTemplate('view', name));

  const { path, text, fields } = readManifest(join(app, 'package.json'));
  if (!(packageName(name) in { ...fields.dependencies, ...fields.devDependencies })) {
    // A path, never a version: npm must not look for this name in a registry.
    const dependency = {
      [packageName(name)]: `file:${relative(app, component).replaceAll('\\', '/')}`,
    };
    changes.push({ kind: 'edit', path, content: appendJson(text, ['dependencies'], dependency) });
  }
  return changes;
}
