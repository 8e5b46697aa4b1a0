import { docsOf, type ApiEntry } from '../reference/api.ts';
import { exportedNames } from '../reference/read-api.ts';
import { findFences, type Fence } from './fences.ts';

const exampleApp = 'src/build/verify/doc-example-cast.ts';

/** Which class of the example app is `this` in an example. */
function classOfThis(code: string): string {
  if (code.includes('this.emit(')) return 'ThisCubit';
  return code.includes('persist(this') ? 'PersistedBloc' : 'ThisBloc';
}

/**
 * The examples in the runtime's doc comments. They are fragments, so each is put inside a method,
 * with the runtime's exports and the example app's names in scope. An error is reported near its declaration.
 */
export function docExamples(entries: ApiEntry[]): Fence[] {
  const imports = [
    ...entries.map(({ specifier, exports }) => ({
      specifier,
      names: exports.map(({ name }) => name),
    })),
    { specifier: exampleApp.replace('src', '~'), names: exportedNames(exampleApp) },
  ].map(({ specifier, names }) => `import { ${names} } from '${specifier}';`);

  return entries.flatMap(docsOf).flatMap(({ doc }) => {
    const [file = '', line] = doc.source.split(':');
    const markdown = [doc.text, ...doc.tags.map(({ text }) => text)].join('\n\n');
    return findFences(file, markdown).map(({ language, code }) => {
      const method = `async example() { ${code.replace(/^export /gm, '')}\n}`;
      const wrapped = `class Example extends ${classOfThis(code)} { ${method} }`;
      return { file, line: Number(line), language, code: imports.join('') + wrapped };
    });
  });
}
