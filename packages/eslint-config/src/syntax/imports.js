import { findVariable, keyOf, stringOf, valueOf } from './nodes.js';

/**
 * @typedef {object} Import
 * @property {object} node What to underline.
 * @property {string} specifier As written. Of a computed one, the part that is known.
 * @property {string[]} names The exports that it names.
 * @property {boolean} isTypeOnly
 */

const nameOf = (node) => node.name ?? node.value;

function fromDeclaration(node) {
  const specifiers = node.specifiers ?? [];
  const isType = ({ importKind, exportKind }) => (importKind ?? exportKind) === 'type';
  return {
    node: node.source,
    specifier: node.source.value,
    names: specifiers
      .filter(({ type }) => type !== 'ImportNamespaceSpecifier')
      .map(({ imported, local }) => nameOf(imported ?? local)),
    isTypeOnly: isType(node) || (specifiers.length > 0 && specifiers.every(isType)),
  };
}

/** The known start of a specifier: `../apps/` for `` `../apps/${name}` ``. */
function knownStart(sourceCode, expression) {
  const node = valueOf(sourceCode, expression);
  const text = stringOf(sourceCode, node);
  if (text !== undefined) return text;
  if (node?.type === 'TemplateLiteral') return node.quasis[0].value.cooked;
  return node?.operator === '+' && node.left.type !== 'Identifier'
    ? knownStart(sourceCode, node.left)
    : undefined;
}

/** The names that code takes from a module's object, by `.name` or by destructuring. */
function namesTakenFrom(sourceCode, node) {
  const { parent } = node;
  if (parent.type === 'AwaitExpression') return namesTakenFrom(sourceCode, parent);
  const takers = parent.object === node ? [parent] : (parent.id?.properties ?? []);
  return takers.map((taker) => keyOf(sourceCode, taker)).filter(Boolean);
}

/** The arguments that name a module in `require()`, `import.meta.glob()` or an asset's `new URL()`. */
function moduleArguments(sourceCode, { callee, arguments: [first, second] }) {
  if (callee.name === 'require') {
    const [definition] = findVariable(sourceCode, callee)?.defs ?? [];
    return definition?.type === 'Parameter' ? [] : [first];
  }
  if (callee.object?.type === 'MetaProperty' && callee.property.name === 'glob') {
    return first?.elements ?? [first];
  }
  const isAsset = callee.name === 'URL' && second?.object?.type === 'MetaProperty';
  return isAsset && knownStart(sourceCode, first)?.startsWith('.') ? [first] : [];
}

/**
 * Every way in which a file refers to another module.
 *
 * @returns {Import[]}
 */
export function findImports(sourceCode, nodes) {
  const fromExpression = (node, names, isTypeOnly = false) => {
    const specifier = node && knownStart(sourceCode, node);
    return specifier ? [{ node, specifier, names, isTypeOnly }] : [];
  };

  return [
    ...nodes('ImportDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration')
      .filter(({ source }) => source)
      .map((node) => {
        const found = fromDeclaration(node);
        const namespace = node.specifiers?.find(({ type }) => type === 'ImportNamespaceSpecifier');
        const uses = namespace ? sourceCode.getDeclaredVariables(namespace)[0].references : [];
        const taken = uses.flatMap(({ identifier }) => namesTakenFrom(sourceCode, identifier));
        return { ...found, names: [...found.names, ...taken] };
      }),
    ...nodes('ImportExpression').flatMap((node) =>
      fromExpression(node.source, namesTakenFrom(sourceCode, node)),
    ),
    ...nodes('CallExpression', 'NewExpression').flatMap((node) =>
      moduleArguments(sourceCode, node).flatMap((argument) =>
        fromExpression(argument, namesTakenFrom(sourceCode, node)),
      ),
    ),
    ...nodes('TSExternalModuleReference').flatMap(({ expression, parent }) =>
      fromExpression(expression, [], parent.importKind === 'type'),
    ),
    ...nodes('TSImportType').flatMap((node) =>
      fromExpression(node.source ?? node.argument.literal, [node.qualifier?.name ?? ''], true),
    ),
  ];
}
