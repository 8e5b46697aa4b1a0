import { relative } from 'node:path';
import ts from 'typescript';
import type { ApiMember, Doc, Signature } from './api.ts';

const printer = ts.createPrinter({ removeComments: true });

export function docOf(node: ts.Node): Doc {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  const tags = [...(comment?.tags ?? [])].map((tag) => {
    const parameter = ts.isJSDocParameterTag(tag) ? `\`${tag.name.getText()}\`: ` : '';
    return {
      name: tag.tagName.text,
      text: parameter + (ts.getTextOfJSDocComment(tag.comment) ?? ''),
    };
  });
  return {
    text: ts.getTextOfJSDocComment(comment?.comment)?.trim() ?? '',
    tags,
    source: `${relative('.', file.fileName)}:${line + 1}`,
  };
}

/** The source of a declaration, up to where its implementation starts. */
function codeOf(node: ts.Declaration): string {
  const file = node.getSourceFile();
  const upTo = (end: number): string => file.text.slice(node.getStart(), end).trim();

  if (ts.isClassDeclaration(node)) return `${upTo(node.members.pos - 1)} {}`;
  if (ts.isVariableDeclaration(node)) return `const ${upTo((node.type ?? node).end)};`;
  if (ts.isPropertyDeclaration(node)) return `${upTo((node.type ?? node).end).replace(/;$/, '')};`;
  if (!ts.isFunctionLike(node) || !('body' in node) || !node.body) {
    return printer.printNode(ts.EmitHint.Unspecified, node, file);
  }
  // A destructured parameter is shown by one name, since the pattern is an implementation detail.
  const pattern = node.parameters.find(({ name }) => ts.isObjectBindingPattern(name))?.name;
  const head = `${upTo(node.body.getStart())};`;
  return pattern
    ? head.replace(pattern.getText(), /^[A-Z]/.test(nameOf(node)) ? 'props' : 'options')
    : head;
}

function nameOf(node: ts.Declaration): string {
  return ts.getNameOfDeclaration(node)?.getText() ?? 'constructor';
}

export function signatureOf(node: ts.Declaration): Signature {
  return { code: codeOf(node).replace(/^export /, ''), doc: docOf(node) };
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

export function membersOf(node: ts.Declaration): ApiMember[] {
  const member = (of: ts.Declaration): ApiMember => ({ name: nameOf(of), ...signatureOf(of) });

  if (ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node)) {
    return [...node.members].filter(isPublic).map(member);
  }
  // The fields of a union's members, such as `{ ok: true }`, need no doc comment.
  const fields = ts.isTypeAliasDeclaration(node) ? literalMembers(node.type) : [];
  return fields.map(member).filter(({ doc }) => doc.text !== '');
}
