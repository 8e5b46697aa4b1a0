import type { ScopeManager } from 'eslint-scope';
import type * as Tree from 'estree';
import { walk } from 'estree-walker';
import type MagicString from 'magic-string';
import { lineAt } from './source-fault.ts';
import { isFunction, rangeOf } from './syntax-tree.ts';

export interface References {
  /** Whether the file awaits at its top level. */
  isAsync: boolean;
  /** The calls of `import()` that name their module in a plain string. */
  dynamicImports: { specifier: string; line: number }[];
  /** The imported variables that the file reads or exports. */
  used: string[];
}

function isCalled(node: Tree.Node, parent: Tree.Node | null): boolean {
  return (
    (parent?.type === 'CallExpression' && parent.callee === node) ||
    (parent?.type === 'TaggedTemplateExpression' && parent.tag === node)
  );
}

function awaits(node: Tree.Node): boolean {
  return (
    node.type === 'AwaitExpression' ||
    (node.type === 'ForOfStatement' && node.await) ||
    (node.type === 'VariableDeclaration' && node.kind === 'await using')
  );
}

/** Rewrites what only a module or a bundler provides: imported variables, `import` and `NODE_ENV`. */
export function rewriteReferences(
  program: Tree.Program,
  output: MagicString,
  scopes: ScopeManager,
  bindings: ReadonlyMap<string, string>,
): References {
  const source = output.original;
  const found: References = { isAsync: false, dynamicImports: [], used: [] };

  const imported = new Map<unknown, string>();
  for (const { name, references } of scopes.acquire(program, true)?.variables ?? []) {
    const code = bindings.get(name);
    if (code === undefined) continue;
    if (references.length > 0) found.used.push(name);
    for (const { identifier } of references) imported.set(identifier, code);
  }
  const globals = new Set<unknown>(scopes.globalScope?.through.map(({ identifier }) => identifier));

  function isNodeEnv(node: Tree.MemberExpression): boolean {
    const { object } = node;
    const isGlobal = object.type === 'MemberExpression' && globals.has(object.object);
    return isGlobal && source.slice(...rangeOf(node)) === 'process.env.NODE_ENV';
  }

  const statementStarts = new Set<number>();
  const shorthandStarts = new Set<number>();
  let functionDepth = 0;
  walk(program, {
    enter(node, parent) {
      const [start, end] = rangeOf(node);
      if (isFunction(node)) functionDepth++;
      if (functionDepth === 0 && awaits(node)) found.isAsync = true;

      if (node.type === 'ExportSpecifier') this.skip();
      else if (node.type === 'ExpressionStatement') statementStarts.add(start);
      else if (node.type === 'Property' && node.shorthand) shorthandStarts.add(start);
      else if (node.type === 'MetaProperty' && node.meta.name === 'import') {
        output.update(...rangeOf(node.meta), '$$');
      } else if (node.type === 'MemberExpression' && isNodeEnv(node)) {
        output.update(start, end, '"development"');
      } else if (node.type === 'ImportExpression') {
        output.update(start, start + 'import'.length, '$$.import');
        if (node.source.type !== 'Literal') return;
        const line = lineAt(source, rangeOf(node.source)[0]);
        found.dynamicImports.push({ specifier: String(node.source.value), line });
      } else if (node.type === 'Identifier' && imported.has(node)) {
        let code = imported.get(node) ?? '';
        // Without the comma the namespace would be `this`. A statement that started with the
        // parenthesis would continue the one before it.
        if (isCalled(node, parent)) code = `${statementStarts.has(start) ? '0,' : ''}(0,${code})`;
        output.update(start, end, shorthandStarts.has(start) ? `${node.name}:${code}` : code);
      }
    },
    leave(node) {
      if (isFunction(node)) functionDepth--;
    },
  });
  return found;
}
