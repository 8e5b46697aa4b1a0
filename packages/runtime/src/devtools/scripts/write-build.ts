import type { ProjectExports } from '../requests/request.js';
import { forComment, isIdentifier, quote, writeList } from './code-text.js';
import type { Repository, Script, Step } from './script.js';
import type { Read } from './track-reads.js';
import type { ValueWriter } from './value-writer.js';
import { writeStub } from './write-stub.js';

/** How a test builds its bloc. */
export interface Build {
  /** The file that the test imports, and so has to be saved beside. Empty if it is not known. */
  readonly beside: string;
  readonly importLine: string;
  readonly repositories: readonly string[];
  readonly helper?: string;
  readonly expression: string;
  /** Whether an adapter of the app's may stand between the bloc and the recorded repository. */
  readonly isAdapted: boolean;
  readonly hasGaps: boolean;
}

const fillIn = `function fillIn(name: string): never {
  throw new Error(\`Fill in the constructor argument \${name} in build.\`);
}`;

export function kebabCase(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|\W/g, '-').toLowerCase();
}

function writeImport(name: string, file: string): string {
  return `import { ${name} } from ${quote(`./${file.replace(/^.*\/|\.[jt]sx?$/g, '')}`)};`;
}

function readsOf(steps: readonly Step[], repository: Repository): Read[] {
  return steps.flatMap((step) =>
    step.kind === 'read' && step.repository === repository ? step : [],
  );
}

/** The one file that exports `name`. Of several, the one whose path ends in `declared`. */
function findFile(exports: ProjectExports, name: string, declared?: string): string | undefined {
  const files = exports.filter((each) => each.name === name).map(({ file }) => file);
  return files.length === 1 ? files[0] : files.find((file) => `/${file}`.endsWith(`/${declared}`));
}

/**
 * A constructor's arguments cannot be observed. So the test calls the app's builder, or has a
 * marked gap for each argument.
 */
export function writeBuild(
  script: Pick<Script, 'steps' | 'type'>,
  values: ValueWriter,
  exports?: ProjectExports,
): Build {
  const { steps, type } = script;
  const name = isIdentifier(type.name) ? type.name : 'Anonymous';
  const used = new Set(steps.flatMap((step) => ('repository' in step && step.repository) || []));
  const sources = [...used].sort((a, b) => a.id - b.id);
  const names = sources.map((_, index) => `repository${index > 0 ? `_${index + 1}` : ''}`);
  const repositories = sources.map((repository, index) => {
    const reads = readsOf(steps, repository);
    // Only a repository that is itself a stream is used without being read.
    const stub = reads.length > 0 ? writeStub(reads, values) : 'NEVER';
    return `const ${names[index]} = control(${stub}) as never;`;
  });

  const builder = `build${name}`;
  const declared = sources.find(({ builders }) => builders)?.builders;
  const builders = declared && (exports ? findFile(exports, builder, declared) : declared);
  if (builders) {
    if (!exports) values.notes.add(`The test needs ${builders} to export ${builder}.`);
    return {
      beside: builders,
      importLine: writeImport(builder, builders),
      repositories,
      expression: `${builder}(${names.join(', ')})`,
      isAdapted: true,
      hasGaps: false,
    };
  }
  if (declared) values.notes.add(`No file exports ${builder}, so the test builds the bloc itself.`);

  const file = exports && findFile(exports, name);
  if (!file) {
    values.notes.add(`Save the test beside the file that exports ${name}, and check the import.`);
  }
  const hasGaps = type.parameters.length > 0;
  if (hasGaps) {
    values.notes.add(
      `Constructor arguments are not recorded. In build, fill in ${type.parameters.join(', ')}.`,
    );
  }
  if (names.length > 0) {
    values.notes.add(`Give the bloc ${names.join(' and ')} in place of what the app recorded.`);
  }
  // Without its repository the bloc is sure to fail, so the test fails first and says why.
  const mustFillIn = hasGaps && names.length > 0;
  const args = type.parameters.map((parameter) =>
    mustFillIn
      ? `fillIn(${quote(parameter)})`
      : `undefined as never /* fill in ${forComment(parameter)} */`,
  );
  return {
    beside: file ?? '',
    importLine: writeImport(name, file ?? kebabCase(name)),
    repositories,
    helper: mustFillIn ? fillIn : undefined,
    expression: `new ${name}${writeList('(', args, ')')}`,
    isAdapted: false,
    hasGaps,
  };
}
