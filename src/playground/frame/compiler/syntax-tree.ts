import { parse } from 'acorn';
import type * as Tree from 'estree';

export type FunctionNode =
  Tree.FunctionDeclaration | Tree.FunctionExpression | Tree.ArrowFunctionExpression;

export function parseJavaScript(code: string, sourceType: 'module' | 'commonjs'): Tree.Program {
  // Acorn's nodes are ESTree's, under types of its own.
  return parse(code, {
    ecmaVersion: 'latest',
    sourceType,
    ranges: true,
  }) as unknown as Tree.Program;
}

export function rangeOf(node: Tree.BaseNode): [start: number, end: number] {
  return node.range ?? [0, 0];
}

export function isFunction(node: Tree.BaseNode): node is FunctionNode {
  return ['FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'].includes(
    node.type,
  );
}
