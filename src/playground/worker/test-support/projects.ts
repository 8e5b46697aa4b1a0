import { expect } from 'vitest';
import { withTests, type Example } from '../../../build/catalog/examples/index.ts';
import { collectTypings } from '../../build/typings.ts';
import { aliasesOf, isTypeScript } from '../../protocol/worker-api.ts';
import { createProjectOpener } from '../project.ts';

const openProject = createProjectOpener(collectTypings());

export function projectOf(files: Record<string, string>, aliases = {}) {
  const project = openProject(aliases);
  project.update(files);
  return project;
}

const checked = new Set<string>();

/** A checker is slow to start, so the examples share one. Their paths must not overlap. */
export function expectNoDiagnostics(examples: readonly Example[]) {
  const members = examples.map((example) => withTests(example));
  const files = Object.assign({}, ...members.map((example) => example.files));
  const aliases = Object.assign({}, ...members.map(({ packages }) => aliasesOf(packages)));
  const project = projectOf(files, aliases);
  // A package that an earlier example had is not checked again.
  const paths = Object.keys(files).filter((path) => isTypeScript(path) && !checked.has(path));
  paths.forEach((path) => checked.add(path));
  expect(paths).not.toEqual([]);
  expect(paths.flatMap((path) => project.diagnostics(path))).toEqual([]);
  expect(paths.flatMap((path) => project.lint(path))).toEqual([]);
  project.close();
}
