/** Returns a function that lists the file's nodes of the given types. */
export function indexNodes({ ast, visitorKeys }) {
  const byType = new Map();
  const pending = [ast];
  for (const node of pending) {
    if (!byType.has(node.type)) byType.set(node.type, []);
    byType.get(node.type).push(node);
    for (const key of visitorKeys[node.type] ?? []) {
      for (const child of [node[key]].flat()) if (child) pending.push(child);
    }
  }
  return (...types) => types.flatMap((type) => byType.get(type) ?? []);
}

const wrappers = new Set([
  'ChainExpression',
  'JSXExpressionContainer',
  'TSAsExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

/** Whether a node has the same value as the expression inside it, as `x as T` has. */
export const isWrapper = (node) => wrappers.has(node?.type);

export function findVariable(sourceCode, identifier) {
  for (let scope = sourceCode.getScope(identifier); scope; scope = scope.upper) {
    if (scope.set.has(identifier.name)) return scope.set.get(identifier.name);
  }
  return undefined;
}

/** The expression that gives a node its value: inside any wrapper, and behind any `const`. */
export function valueOf(sourceCode, node, seen = new Set()) {
  if (isWrapper(node)) return valueOf(sourceCode, node.expression, seen);
  if (!['Identifier', 'JSXIdentifier'].includes(node?.type) || seen.has(node)) return node;
  const [definition] = findVariable(sourceCode, node)?.defs ?? [];
  const isConstant = definition?.parent?.kind === 'const' && definition.node.id === definition.name;
  return isConstant && definition.node.init
    ? valueOf(sourceCode, definition.node.init, seen.add(node))
    : node;
}

/** The text of an expression, if it is always the same. */
export function stringOf(sourceCode, expression) {
  const node = valueOf(sourceCode, expression);
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0) {
    return node.quasis[0].value.cooked;
  }
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/** The name in `a.name`, `a['name']` or `{ name: … }`. */
export function keyOf(sourceCode, node) {
  const key = node.property ?? node.key;
  return node.computed ? stringOf(sourceCode, key) : (key?.name ?? key?.value);
}

/** The name that a class or component was exported under, however this file has renamed it. */
export function originalNameOf(sourceCode, expression) {
  const node = valueOf(sourceCode, expression);
  if (node.property) return keyOf(sourceCode, node) ?? '';
  const [definition] = (node.name && findVariable(sourceCode, node)?.defs) || [];
  const { imported } = definition?.node ?? {};
  if (imported && imported.name !== 'default') return imported.name ?? imported.value;
  const binding = definition?.name.parent;
  return (binding?.type === 'Property' ? keyOf(sourceCode, binding) : node.name) ?? '';
}
