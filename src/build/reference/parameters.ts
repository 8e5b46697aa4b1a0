import ts from 'typescript';
import type { Doc, Parameter } from './api.ts';
import { docOf, withoutNoInfer } from './source-text.ts';

type Field = Omit<Parameter, 'fields'>;

/** The properties that an object type of this package has, wherever they are declared. */
function propertiesOf(node: ts.Node | undefined, checker: ts.TypeChecker): ts.PropertySignature[] {
  const follow = (next: ts.Node | undefined): ts.PropertySignature[] => propertiesOf(next, checker);
  if (!node || node.getSourceFile().isDeclarationFile) return [];
  if (ts.isTypeLiteralNode(node)) return node.members.filter(ts.isPropertySignature);
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node))
    return node.types.flatMap(follow);
  if (ts.isParenthesizedTypeNode(node) || ts.isTypeAliasDeclaration(node)) return follow(node.type);
  if (ts.isInterfaceDeclaration(node)) {
    const inherited = node.heritageClauses?.flatMap(({ types }) => types.flatMap(follow)) ?? [];
    return [...node.members.filter(ts.isPropertySignature), ...inherited];
  }
  if (!ts.isTypeReferenceNode(node) && !ts.isExpressionWithTypeArguments(node)) return [];

  const name = ts.isTypeReferenceNode(node) ? node.typeName : node.expression;
  const [first, second] = node.typeArguments ?? [];
  if (name.getText() === 'NoInfer') return follow(first);
  if (name.getText() === 'Omit') {
    return follow(first).filter((each) => !second?.getText().includes(`'${each.name.getText()}'`));
  }
  return follow(declarationOf(name, checker));
}

function declarationOf(name: ts.Node, checker: ts.TypeChecker): ts.Declaration | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
  return (isAlias ? checker.getAliasedSymbol(symbol) : symbol)?.declarations?.[0];
}

/**
 * `...[options]: Alias` lets a conditional type decide whether `options` is required. Returns the
 * parameter as the first branch declares it.
 */
export function conditionalParameter(
  { name, type }: ts.ParameterDeclaration,
  checker: ts.TypeChecker,
): ts.NamedTupleMember | undefined {
  if (!ts.isArrayBindingPattern(name) || !type || !ts.isTypeReferenceNode(type)) return undefined;
  const alias = declarationOf(type.typeName, checker);
  if (!alias || !ts.isTypeAliasDeclaration(alias) || !ts.isConditionalTypeNode(alias.type)) {
    return undefined;
  }
  const branch = alias.type.trueType;
  return ts.isTupleTypeNode(branch) ? branch.elements.find(ts.isNamedTupleMember) : undefined;
}

const paramText = ({ tags }: Doc, name: string): string =>
  tags.find((tag) => tag.parameter === name)?.text ?? '';

function fieldsOf(
  owner: string,
  type: ts.Node | undefined,
  doc: Doc,
  checker: ts.TypeChecker,
): Field[] {
  const fields = propertiesOf(type, checker)
    .filter((property) => property.type?.kind !== ts.SyntaxKind.NeverKeyword)
    .map((property) => ({
      name: property.name.getText(),
      type: withoutNoInfer(property.type?.getText() ?? '').replace(/\s+/g, ' '),
      isOptional: property.questionToken !== undefined,
      text: docOf(property).text || paramText(doc, `${owner}.${property.name.getText()}`),
    }));
  const distinct = new Map(fields.map((field) => [field.name, field]));
  return [...distinct.values()].sort((a, b) => Number(a.isOptional) - Number(b.isOptional));
}

/** A destructured parameter is shown by one name, since the pattern is an implementation detail. */
export function patternName(node: ts.SignatureDeclaration): string {
  return /^[A-Z]/.test(node.name?.getText() ?? '') ? 'props' : 'options';
}

/** A function's parameters. One named `props` or `options` comes with its fields. */
export function parametersOf(node: ts.SignatureDeclaration, checker: ts.TypeChecker): Parameter[] {
  const doc = docOf(node);
  return node.parameters.map((parameter) => {
    const declared = conditionalParameter(parameter, checker) ?? parameter;
    const name = ts.isIdentifier(declared.name) ? declared.name.text : patternName(node);
    const hasFields = name === 'props' || name === 'options';
    return {
      name,
      isOptional: Boolean(declared.questionToken ?? parameter.initializer),
      initializer: parameter.initializer?.getText(),
      text: paramText(doc, name),
      fields: hasFields ? fieldsOf(name, declared.type, doc, checker) : [],
    };
  });
}
