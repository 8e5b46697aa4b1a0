// Does for one file what React Refresh's Babel plugin does, which is too large to download.
import type * as Tree from 'estree';
import { walk } from 'estree-walker';
import type MagicString from 'magic-string';
import { defaultName } from './module-syntax.ts';
import { isFunction, rangeOf } from './syntax-tree.ts';

type Declared = [name: string, value: Tree.Node];

const hookName = /^use[A-Z0-9]/;
const componentName = /^[A-Z]/;

/** The argument whose edit resets the component, because it is the initial state. */
const initialArgument: Record<string, number> = { useState: 0, useReducer: 1 };

function topLevelValues(program: Tree.Program): Declared[] {
  return program.body.flatMap((statement): Declared[] => {
    const node = (
      'declaration' in statement ? statement.declaration : statement
    ) as Tree.Node | null;
    if (node?.type === 'VariableDeclaration') {
      return node.declarations.flatMap(({ id, init }): Declared[] =>
        id.type === 'Identifier' && init ? [[id.name, init]] : [],
      );
    }
    if (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration') {
      return [[node.id?.name ?? defaultName, node]];
    }
    return node && statement.type === 'ExportDefaultDeclaration' ? [[defaultName, node]] : [];
  });
}

/** The arguments of a call and of the calls in them, as in `memo(forwardRef(() => …))`. */
function argumentsOf(node: Tree.Node): Tree.Node[] {
  return node.type === 'CallExpression'
    ? node.arguments.flatMap((each) => [each, ...argumentsOf(each)])
    : [];
}

/**
 * Returns the code that hands the file's components and hooks to `ModuleContext.declare`.
 * `read` gives the code that reads a top-level name, or undefined for any other name.
 */
export function declareRefreshCandidates(
  program: Tree.Program,
  output: MagicString,
  hasJsx: boolean,
  read: (name: string) => string | undefined,
): string {
  const textOf = (node: Tree.Node | undefined): string =>
    node ? output.original.slice(...rangeOf(node)) : '';

  function readHook(callee: Tree.Node): string | undefined {
    if (callee.type === 'Identifier') return read(callee.name);
    if (callee.type !== 'MemberExpression') return undefined;
    const object = readHook(callee.object);
    return object && `${object}?.${textOf(callee.property)}`;
  }

  /** React keeps a component's state while its signature, and those of its hooks, stay the same. */
  function signatureOf(value: Tree.Node): string {
    const calls: string[] = [];
    const hooks: string[] = [];
    walk(value, {
      enter(node, parent) {
        if (node.type !== 'CallExpression') return;
        const { callee } = node;
        const name = textOf(callee.type === 'MemberExpression' ? callee.property : callee);
        if (!hookName.test(name)) return;
        const target = parent?.type === 'VariableDeclarator' ? textOf(parent.id) : '';
        calls.push(`${name}{${target}}(${textOf(node.arguments[initialArgument[name] ?? -1])})`);
        // React resets the state on every edit if it cannot reach a hook.
        hooks.push(readHook(callee) ?? 'null');
      },
    });
    return calls.length > 0 ? `signature:${JSON.stringify(calls.join())},hooks:()=>[${hooks}]` : '';
  }

  function isComponent([name, value]: Declared): boolean {
    if (!hasJsx || (name !== defaultName && !componentName.test(name))) return false;
    if (value.type === 'ClassDeclaration') {
      return /\b(Pure)?Component$/.test(textOf(value.superClass ?? undefined));
    }
    const wrapped = argumentsOf(value).some(
      (each) => isFunction(each) || (each.type === 'Identifier' && componentName.test(each.name)),
    );
    return isFunction(value) || wrapped;
  }

  const statements = topLevelValues(program).flatMap((declared) => {
    const [name, value] = declared;
    const signature =
      isFunction(value) || value.type === 'CallExpression' ? signatureOf(value) : '';
    if (!isComponent(declared))
      return signature ? [`$$.declare({value:${name},${signature}})`] : [];

    const inner = argumentsOf(value).filter(isFunction);
    inner.forEach((node, index) => {
      const [start, end] = rangeOf(node);
      output.appendRight(
        start,
        `$$.declare({name:"${name}$${index}",${signature && `${signature},`}value:`,
      );
      output.prependLeft(end, '})');
    });
    return [`$$.declare({name:"${name}",value:${name},${signature}})`];
  });
  return statements.join(';');
}
