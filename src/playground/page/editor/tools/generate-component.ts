// Loaded when a reader first adds a component.
import {
  parseName,
  planComponent,
  planView,
  type FileChange,
  type Kind,
} from '@de-comp/cli/generator';
import type { Files } from '../../../../shared/example.ts';
import { isValidPath } from '../../../../shared/paths.ts';

export interface Generated {
  /** All files, the new ones included. */
  files: Files;
  packageName: string;
  viewName: string;
  viewPath: string;
}

/** A playground has no manifests: it derives its packages from the sources. */
function withSources(files: Files, plan: readonly FileChange[]): Files {
  const sources = plan.filter(({ path }) => path.includes('/src/'));
  if (!sources.every(({ path }) => isValidPath(path))) throw new Error('That name is too long.');
  return { ...files, ...Object.fromEntries(sources.map(({ path, content }) => [path, content])) };
}

/** What `de-comp generate component` and `generate view` write, for the app in the folder `app`. */
export function generateComponent(
  project: { files: Files; templates: Files },
  { name, kind, app }: { name: string; kind: Kind; app: string },
): Generated {
  const { kebab, pascal } = parseName(name);
  const files = withSources(project.files, planComponent(project, { name, kind }));
  const view = planView({ ...project, files }, { component: name, app });
  return {
    files: withSources(files, view),
    packageName: `@components/${kebab}`,
    viewName: `${pascal}View`,
    viewPath: view.find(({ path }) => path.endsWith('-view.tsx'))?.path ?? '',
  };
}
