import ts from 'typescript';
import type { ApiMember, Signature } from './api.ts';
import { conditionalParameter, parametersOf, patternName } from './parameters.ts';
import { docOf, withoutNoInfer } from './source-text.ts';

const printer = ts.createPrinter({ removeComments: true });

/** The source of a declaration, up to where its implementation starts. */
function codeOf(node: ts.Declaration, checker: ts.TypeChecker): string {
  const file = node.getSourceFile();
  const upTo = (end: number): string => file.text.slice(node.getStart(), end).trim();

  if (ts.isClassDeclaration(node)) return `${upTo(node.members.pos - 1)} {}`;
  if (ts.isVariableDeclaration(node)) return `const ${upTo((node.type ?? node).end)};`;
  if (ts.isPropertyDeclaration(node)) return `${upTo((node.type ?? node).end).replace(/;$/, '')};`;
  if (!ts.isFunctionLike(node) || !('body' in node) || !node.body) {
    return printer.printNode(ts.EmitHint.Unspecified, node, file);
  }
  return node.parameters.reduce(
    (head, parameter) => {
      const plain = conditionalParameter(parameter, checker);
      if (plain) return head.replace(parameter.getText(), plain.getText());
      if (!ts.isObjectBindingPattern(parameter.name)) return head;
      return head.replace(parameter.name.getText(), patternName(node));
    },
    `${upTo(node.body.getStart())};`,
  );
}

function nameOf(node: ts.Declaration): string {
  return ts.getNameOfDeclaration(node)?.getText() ?? 'constructor';
}

function hasThrow(node: ts.Node): boolean {
  const isThrow = (child: ts.Node): boolean => !ts.isFunctionLike(child) && hasThrow(child);
  return ts.isThrowStatement(node) || Boolean(ts.forEachChild(node, isThrow));
}

function callOf(node: ts.Declaration, checker: ts.TypeChecker): Signature['call'] {
  const isCalled =
    ts.isFunctionDeclaration(node) ||
    ts.isMethodDeclaration(node) ||
    ts.isConstructorDeclaration(node);
  if (!isCalled) return undefined;
  return {
    parameters: parametersOf(node, checker),
    returnsValue: !['void', 'ReactElement'].includes(node.type?.getText() ?? 'void'),
    throws: hasThrow(node),
  };
}

export function signatureOf(node: ts.Declaration, checker: ts.TypeChecker): Signature {
  const code = withoutNoInfer(codeOf(node, checker)).replace(/^(export |override |async )+/, '');
  return { code, doc: docOf(node), call: callOf(node, checker) };
}

/** An overloaded function's implementation has a signature that callers cannot use. */
export function withoutImplementation(declarations: ts.Declaration[]): ts.Declaration[] {
  const overloads = declarations.filter((node) => ts.isFunctionDeclaration(node) && !node.body);
  return overloads.length > 0 ? overloads : declarations;
}

function isPublic(member: ts.ClassElement | ts.TypeElement): boolean {
  if (ts.isClassStaticBlockDeclaration(member)) return false;
  if (member.name && ts.isPrivateIdentifier(member.name)) return false;
  if (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private) return false;
  return !docOf(member).tags.some(({ name }) => name === 'internal');
}

function literalMembers(type: ts.TypeNode): readonly ts.TypeElement[] {
  if (ts.isTypeLiteralNode(type)) return type.members;
  if (ts.isParenthesizedTypeNode(type)) return literalMembers(type.type);
  const isCombined = ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type);
  return isCombined ? type.types.flatMap(literalMembers) : [];
}

export function membersOf(node: ts.Declaration, checker: ts.TypeChecker): ApiMember[] {
  const member = (of: ts.Declaration): ApiMember => ({
    name: nameOf(of),
    ...signatureOf(of, checker),
  });

  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
    return [...node.members].filter(isPublic).map(member);
  }
  // The fields of a union's members, such as `{ ok: true }`, need no doc comment.
  const fields = ts.isTypeAliasDeclaration(node) ? literalMembers(node.type) : [];
  return fields.map(member).filter(({ doc }) => doc.text !== '');
}
