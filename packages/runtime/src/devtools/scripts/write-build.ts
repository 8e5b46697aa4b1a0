import { isIdentifier, quote } from './code-text.js';
import type { Repository, Script, Step } from './script.js';
import type { Read } from './track-reads.js';
import type { ValueWriter } from './value-writer.js';
import { writeStub } from './write-stub.js';

/** How a test builds its bloc. */
export interface Build {
  /** The file that the test imports, and so has to be saved beside. */
  readonly beside: string;
  readonly importLine: string;
  readonly declarations: readonly string[];
  readonly expression: string;
  /** Whether an adapter of the app's stands between the bloc and the recorded repository. */
  readonly isAdapted: boolean;
  readonly hasUnknownArguments: boolean;
}

export function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|\W/g, '-').toLowerCase();
}

/** The class's file, if a development server gave it a script of its own. Otherwise a guess. */
function findClassFile({ type }: Script): string {
  const path = /^(?:[\w-]+:\/\/[^/]*)?\/*([^?]+\.(?:tsx?|jsx))(?:\?.*)?$/.exec(
    type.sources[0]?.url ?? '',
  );
  if (!path?.[1]) return `${kebabCase(type.name)}.ts`;
  // Vite serves a file outside its root under `/@fs`, followed by the file's whole path.
  const file = path[1].replace(/^@fs(\/(?=\w:))?/, '');
  try {
    return decodeURI(file);
  } catch {
    return file;
  }
}

function writeImport(name: string, file: string): string {
  return `import { ${name} } from ${quote(`./${file.replace(/^.*\/|\.[jt]sx?$/g, '')}`)};`;
}

function readsOf(steps: readonly Step[], repository: Repository | undefined): Read[] {
  return steps.flatMap((step) =>
    step.kind === 'read' && step.repository === repository ? step : [],
  );
}

/** A constructor's arguments cannot be observed, so they are told apart by their parameters' names. */
export function writeBuild(script: Script, values: ValueWriter): Build {
  const { steps, type } = script;
  const name = isIdentifier(type.name) ? type.name : 'Anonymous';
  const used = new Set(steps.flatMap((step) => ('repository' in step && step.repository) || []));
  const repositories = [...used].sort((a, b) => a.id - b.id);
  const names = repositories.map((_, index) => `repository${index > 0 ? `_${index + 1}` : ''}`);
  const declarations = repositories.map((repository, index) => {
    const reads = readsOf(steps, repository);
    // Only a repository that is itself a stream is used without being read.
    const stub = reads.length > 0 ? writeStub(reads, values) : 'NEVER';
    return `const ${names[index]} = control(${stub}) as never;`;
  });

  const builders = repositories.find((repository) => repository.builders)?.builders;
  if (builders) {
    return {
      beside: builders,
      importLine: writeImport(`build${name}`, builders),
      declarations,
      expression: `build${name}(${names.join(', ')})`,
      isAdapted: true,
      hasUnknownArguments: false,
    };
  }

  const isRepositoryName = (parameter: string): boolean =>
    /repo|api|service|client/i.test(parameter);
  const isLocalizationName = (parameter: string): boolean =>
    /locali[sz]ation|l10n|strings|texts/i.test(parameter);
  const hasNamedRepository = type.parameters.some(isRepositoryName);
  const unknown: string[] = [];
  const args = type.parameters.map((parameter) => {
    if (script.hasLocalization && isLocalizationName(parameter)) {
      return `${writeStub(readsOf(steps, undefined), values)} as never`;
    }
    if (isRepositoryName(parameter)) return names.shift() ?? '{} as never';
    if (!hasNamedRepository && names.length > 0) return names.shift();
    unknown.push(parameter);
    return undefined;
  });
  while (args.length > 0 && args.at(-1) === undefined) args.pop();
  for (const parameter of unknown) {
    values.notes.add(
      `The constructor argument ${parameter} cannot be recorded. Pass it in build if the bloc needs it.`,
    );
  }
  if (names.length > 0) {
    values.notes.add(
      'The bloc used a repository that none of its parameters seems to take. Pass it in build.',
    );
  }
  const beside = findClassFile(script);
  return {
    beside,
    importLine: writeImport(name, beside),
    declarations,
    expression: `new ${name}(${args.map((arg) => arg ?? 'undefined as never').join(', ')})`,
    isAdapted: false,
    hasUnknownArguments: unknown.length > 0,
  };
}
