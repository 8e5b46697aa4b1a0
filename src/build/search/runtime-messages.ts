import { globSync } from 'node:fs';
import ts from 'typescript';

/** What stands in a message for a value that is known only at run time. */
const unknown = 'Xyz';

/** Whether it calls one of the helpers that put the name of the bloc's class before a message. */
const namesBloc = (node: ts.Node): boolean =>
  ts.isCallExpression(node) && /^(usageError|(this\.#?)?report)$/.test(node.expression.getText());

/** The argument that is the text, if `node` throws, logs or reports a message. */
function messageOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isReturnStatement(node)) {
    const getter = ts.findAncestor(node, ts.isGetAccessor);
    return getter?.name.getText() === 'warning' ? node.expression : undefined;
  }
  if (!ts.isNewExpression(node) && !ts.isCallExpression(node)) return undefined;
  const callee = node.expression.getText();
  if (namesBloc(node)) return node.arguments?.[1];
  const isError = ts.isNewExpression(node) && callee.endsWith('Error');
  const isSuper = callee === 'super' && /extends \w*Error/.test(node.getSourceFile().text);
  return isError || isSuper || /^console\.(warn|error)$/.test(callee)
    ? node.arguments?.[0]
    : undefined;
}

/** Each text that an expression can have, as far as literals and constants tell. */
function textsOf(node: ts.Node, checker: ts.TypeChecker): string[] {
  const of = (next: ts.Node): string[] => textsOf(next, checker);
  const joined = (parts: string[][], separator = ''): string[] =>
    parts.reduce((starts, ends) =>
      starts.flatMap((start) => ends.map((end) => start + separator + end)),
    );

  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap((span) => [of(span.expression), [span.literal.text]]);
    return joined([[node.head.text], ...spans]);
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return joined([of(node.left), of(node.right)]);
  }
  if (ts.isConditionalExpression(node)) return [...of(node.whenTrue), ...of(node.whenFalse)];
  if (ts.isArrayLiteralExpression(node) && node.elements.length > 0)
    return joined(node.elements.map(of), '\n');
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    if (/^(join|trim)$/.test(node.expression.name.text)) return of(node.expression.expression);
  }
  if (ts.isIdentifier(node)) {
    const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
    if (declaration && ts.isVariableDeclaration(declaration) && declaration.initializer) {
      return of(declaration.initializer);
    }
  }
  return [unknown];
}

/** The errors and warnings that are spelled out in the runtime's source, with `Xyz` for their values. */
export function runtimeMessages(): string[] {
  const paths = globSync('packages/runtime/src/**/*.{ts,tsx}').filter(
    (path) => !/\.test|test-support/.test(path),
  );
  const program = ts.createProgram(paths, { noLib: true, noResolve: true, types: [] });
  const checker = program.getTypeChecker();
  const messages = new Set<string>();
  function visit(node: ts.Node): void {
    const message = messageOf(node);
    const start = namesBloc(node) ? `${unknown}: ` : '';
    if (message) for (const text of textsOf(message, checker)) messages.add(start + text);
    ts.forEachChild(node, visit);
  }
  program.getSourceFiles().forEach(visit);
  // One with no word of its own passes on a message from elsewhere.
  return [...messages].filter((text) => /[a-z]/.test(text.replaceAll(unknown, '')));
}
