import { recordFiles } from '@de-comp/cli/record';
import { readExample, type Example, type Files } from '../examples/index.ts';
import type { Starter } from '../../../shared/starters/catalogue.ts';
import type { Kit } from '../../../shared/starters/kit.ts';
import { assembleProject, type Project } from '../../../shared/starters/project.ts';
import { readKit } from './read-kit.ts';
import { readTemplate } from './templates.ts';

/** Splits a template into its app, which is under `apps/`, and its tooling. */
function splitTemplate(name: string): { app: Files; tooling: Files } {
  const files = Object.entries(readTemplate(name));
  return {
    app: Object.fromEntries(files.filter(([path]) => path.startsWith('apps/'))),
    tooling: Object.fromEntries(files.filter(([path]) => !path.startsWith('apps/'))),
  };
}

export function readStarterApp({ example, template, title, description }: Starter): Example {
  if (!template) return { ...readExample(example), description };
  return {
    id: template.name,
    title,
    description,
    directory: `apps/${template.name}`,
    files: splitTemplate(template.name).app,
    packages: [],
    entry: template.open,
    open: [template.open],
    height: 0,
  };
}

/** A starter with its own template is not built by Vite, so it needs no Vite config or index.html. */
function withTemplate(kit: Kit, name: string): Kit {
  const { 'vite.config.ts': _unused, ...common } = kit.templates.starter;
  return {
    ...kit,
    templates: { starter: { ...common, ...splitTemplate(name).tooling }, lesson: {} },
  };
}

export async function readStarter(starter: Starter, kit?: Kit): Promise<Project> {
  kit ??= await readKit();
  const tooling = starter.template ? withTemplate(kit, starter.template.name) : kit;
  const { name, files } = assembleProject(tooling, readStarterApp(starter), { slug: starter.name });
  const record = recordFiles({ kind: 'starter', name: starter.name }, files);
  return { name, files: { ...files, ...record } };
}
