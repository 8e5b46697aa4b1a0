// Reads a package's source to learn which blocs have Actions, and whose Actions are handled.
import { indexNodes } from '../syntax/nodes.js';
import { join } from './paths.js';

const skipped =
  /^(\.|(node_modules|dist|build|out|coverage|test-support|__\w+__)$)|\.(test|spec|stories)\./;

function sourcePaths(files, folder) {
  return files
    .list(folder)
    .filter((name) => !skipped.test(name))
    .flatMap((name) =>
      /\.[cm]?[jt]sx?$/.test(name) ? [join(folder, name)] : sourcePaths(files, join(folder, name)),
    );
}

/** Which type argument of a base class is the Action. */
const actionArgument = { Bloc: 2, Cubit: 1 };

function hasActions({ superClass, superTypeArguments }) {
  const action = superTypeArguments?.params[actionArgument[superClass?.name]];
  return action !== undefined && action.type !== 'TSNeverKeyword';
}

function parseNodes(parser, text, filePath) {
  try {
    return indexNodes(parser.parseForESLint(text, { filePath }));
  } catch {
    // ESLint reports a syntax error on the file that has it.
    return () => [];
  }
}

function readFile(files, path, parser) {
  const text = files.text(path) ?? '';
  if (!/useActions|\.actions\b|extends\s+(Bloc|Cubit)\b/.test(text)) return [];
  const nodes = parseNodes(parser, text, path);
  const imported = new Map(
    nodes('ImportSpecifier').map(({ local, imported }) => [local.name, imported.name]),
  );
  const nameOf = (node) => imported.get(node?.name) ?? node?.name ?? node?.property?.name;

  const listenedTo = [
    ...nodes('CallExpression')
      .filter(({ callee }) => nameOf(callee) === 'useActions')
      .map(({ arguments: [of] }) => of),
    ...nodes('MemberExpression')
      .filter(({ property }) => property.name === 'actions')
      .map(({ object }) => object),
  ].map(nameOf);
  // An instance's class is not known, so it may be any that the file names.
  const hasInstance = listenedTo.some((name) => !/^[A-Z]/.test(name ?? ''));

  return {
    emitting: nodes('ClassDeclaration')
      .filter(hasActions)
      .map(({ id }) => id?.name),
    handled: hasInstance ? nodes('Identifier').map(nameOf) : listenedTo,
  };
}

/** The names of the classes in a folder that have Actions, and of those that it listens to. */
export function findActions(files, folder, parser) {
  return files.cached(`actions ${folder}`, () => {
    const found = sourcePaths(files, folder).flatMap((path) => readFile(files, path, parser));
    return {
      emitting: new Set(found.flatMap(({ emitting }) => emitting)),
      handled: new Set(found.flatMap(({ handled }) => handled)),
    };
  });
}
