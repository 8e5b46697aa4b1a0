import { relative } from 'node:path';
import ts from 'typescript';

/**
 * Finds computed text that has sibling nodes in JSX, as `file:line`. A page translator replaces the
 * text node that React made for it, so React later updates a node that is gone, or throws when it
 * removes it. An element's only child is safe: React then sets the element's whole content.
 *
 * It takes types, not a lint selector, to tell `{label}` from a slot such as `{icon}`.
 */
export function findBareText(files: string[], options: ts.CompilerOptions): string[] {
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const found: string[] = [];

  function isComputedText(child: ts.JsxChild): boolean {
    const value = ts.isJsxExpression(child) && child.expression;
    if (!value || ts.isStringLiteral(value)) return false;
    const type = checker.getTypeAtLocation(value);
    const types = type.isUnion() ? type.types : [type];
    // A ReactNode may be a string too, but only it may also be a bigint.
    if (types.some(({ flags }) => flags & ts.TypeFlags.BigInt)) return false;
    // The empty string of `text && <p />` makes no node.
    const isText = (each: ts.Type): boolean =>
      !(each.isStringLiteral() && each.value === '') &&
      (each.flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike)) !== 0;
    return types.some(isText);
  }

  function visit(node: ts.Node): void {
    if (ts.isJsxElement(node) || ts.isJsxFragment(node)) {
      const children = node.children.filter(makesNode);
      const text = children.length > 1 && children.find(isComputedText);
      if (text) {
        const file = node.getSourceFile();
        const { line } = file.getLineAndCharacterOfPosition(text.getStart());
        found.push(`${relative('.', file.fileName)}:${line + 1}`);
      }
    }
    node.forEachChild(visit);
  }

  for (const file of files) visit(program.getSourceFile(file)!);
  return found;
}

function makesNode(child: ts.JsxChild): boolean {
  if (ts.isJsxText(child)) return !child.containsOnlyTriviaWhiteSpaces;
  return !ts.isJsxExpression(child) || child.expression !== undefined;
}
