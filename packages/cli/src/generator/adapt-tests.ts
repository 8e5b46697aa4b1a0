// Our tests are written for Vitest. A project gets those that it can run and type-check.
import { joinPath, type Files } from './files.ts';
import type { Tools } from './tools.ts';

export const isTestCode = (path: string): boolean =>
  /\.test\.tsx?$|(^|\/)test-support[/.]/.test(path);

const importsOf = (text: string): string[] =>
  [...text.matchAll(/^(?:import|export|\} from)(?:.* from)? '([^']+)';/gm)].map(
    ([, name]) => name!,
  );

/** Jest has these too, with the same behaviour and types. */
const sharedWithJest = /^(test|it|expect|describe|(before|after)(Each|All))$/;

function runsInJest(text: string): boolean {
  const names = /import \{([^}]*)\} from 'vitest'/.exec(text)?.[1]?.match(/\w+/g) ?? [];
  return (
    names.every((name) => sharedWithJest.test(name)) &&
    !/\b(test\.for|expect\.poll|import\.meta|toHaveBeenCalled\w*Once\w*)\b/.test(text)
  );
}

/** micromark is only an ES module, and React Router needs a TextEncoder, which Jest's jsdom lacks. */
function libraryObstacle(text: string, { testRunner }: Tools): string | undefined {
  const library = importsOf(text).find((name) => /^(micromark|react-router)$/.test(name));
  return testRunner === 'jest' && library ? `Jest cannot load ${library} as it is` : undefined;
}

/** Why the project cannot run a file, as the end of a sentence. */
function obstacle(text: string, tools: Tools): string | undefined {
  const { manager, testRunner, lacksAct, lacksStyles, dependencies } = tools;
  if (!testRunner) return 'the project has neither Vitest nor Jest';
  if (testRunner === 'jest' && !runsInJest(text)) return 'they use features that only Vitest has';
  if (lacksAct && importsOf(text).includes('@de-comp/runtime/testing/react')) {
    return 'exploreView needs React 18.3 or later';
  }
  const needed = importsOf(text).filter((name) => name.startsWith('@testing-library/'));
  if (text.includes('@vitest-environment jsdom')) {
    if (lacksStyles)
      return "Jest's config has no moduleNameMapper for the .css files of a component";
    needed.push(testRunner === 'jest' ? 'jest-environment-jsdom' : 'jsdom');
  }
  // Jest brings this package with it, but pnpm hides it from the type check.
  if (testRunner === 'jest' && manager === 'pnpm' && !dependencies?.['@types/jest']) {
    needed.push('@jest/globals');
  }
  const missing = needed.find((name) => dependencies && !(name in dependencies));
  return missing && `the project does not have ${missing}`;
}

/** Whether an import in the file `from` means the file `path`. */
function refersTo(specifier: string, from: string, path: string): boolean {
  const target = path.replace(/(\/index)?\.tsx?$/, '');
  if (specifier.startsWith('.')) {
    return joinPath(from, '..', specifier).replace(/\.tsx?$/, '') === target;
  }
  const [, name, entry] = specifier.split('/');
  return entry !== undefined && `/${target}`.endsWith(`/${name}/src/${entry}`);
}

function forJest(text: string, { dependencies = {} }: Tools): string {
  const usesGlobals = '@types/jest' in dependencies && !('@jest/globals' in dependencies);
  return text
    .replace(/(import \{[^}]*\}) from 'vitest';\r?\n?/, (line) =>
      usesGlobals ? '' : line.replace("'vitest'", "'@jest/globals'"),
    )
    .replace('// @vitest-environment jsdom', '/** @jest-environment jsdom */');
}

/** Testing Library unmounts after each test only if it finds a global `afterEach`. */
function withCleanup(text: string): string {
  const library = /import \{(\s*)(?=[^}]*\} from '@testing-library\/react')/;
  if (!library.test(text) || /\bcleanup\b/.test(text)) return text;
  const header = /\bafterEach\b/.test(text) ? '' : "import { afterEach } from 'vitest';\n";
  return `${text.replace(library, `${header}import {$1cleanup,$1`)}\nafterEach(cleanup);\n`;
}

function forRunner(text: string, tools: Tools): string {
  if (tools.testRunner === 'jest') return forJest(text, tools);
  return tools.hasTestGlobals ? text : withCleanup(text);
}

/**
 * `notes` has a sentence for each reason why tests were left out.
 *
 * @param imported The files of another package that all of the tests load.
 */
export function adaptTests(
  files: Files,
  tools: Tools,
  imported: Files = {},
): { files: Files; notes: string[] } {
  const inImported = Object.entries(imported)
    .map(([path, text]) => !isTestCode(path) && libraryObstacle(text, tools))
    .find(Boolean);
  const paths = Object.keys(files);
  const reasons = new Map<string, string>();
  for (const [path, text] of Object.entries(files)) {
    const reason =
      (isTestCode(path) && (obstacle(text, tools) ?? inImported)) || libraryObstacle(text, tools);
    if (reason) reasons.set(path, reason);
  }
  // A file that imports one that cannot run cannot either. This loop also visits what it adds.
  const imports = new Map(paths.map((path) => [path, importsOf(files[path]!)]));
  for (const [gone, reason] of reasons) {
    for (const path of paths.filter((path) => !reasons.has(path))) {
      if (imports.get(path)!.some((name) => refersTo(name, path, gone))) reasons.set(path, reason);
    }
  }
  for (const path of paths) if (!isTestCode(path)) reasons.delete(path);

  const kept = Object.entries(files)
    .filter(([path]) => !reasons.has(path))
    .map(([path, text]) => [path, isTestCode(path) ? forRunner(text, tools) : text]);
  const notes = [...new Set(reasons.values())].map((reason) =>
    reasons.size === paths.filter(isTestCode).length
      ? `No test was written, because ${reason}.`
      : `Some tests were left out, because ${reason}.`,
  );
  return { files: Object.fromEntries(kept) as Files, notes };
}
