import { findVariable, isWrapper, keyOf } from './nodes.js';

/**
 * @typedef {object} GlobalUse
 * @property {object} node
 * @property {string} name The global and the members read from it, such as `document.cookie`. The
 *   global object is left out, so `globalThis.location` is `location`.
 */

const globalObjects = new Set(['window', 'self', 'globalThis', 'global', 'top', 'parent']);

/** Follows a global's value through members, destructuring and variables, to each use of it. */
function* follow(sourceCode, node, members, followed) {
  const { parent } = node;
  if (isWrapper(parent) && parent.expression === node) {
    yield* follow(sourceCode, parent, members, followed);
  } else if (parent.type === 'MemberExpression' && parent.object === node) {
    yield* follow(sourceCode, parent, [...members, keyOf(sourceCode, parent) ?? '?'], followed);
  } else if (parent.type === 'VariableDeclarator' && parent.init === node) {
    yield* followBinding(sourceCode, parent.id, members, followed);
  } else if (parent.right === node && parent.left?.type === 'ObjectPattern') {
    yield* followBinding(sourceCode, parent.left, members, followed);
  } else {
    yield { node, members };
  }
}

function* followBinding(sourceCode, pattern, members, followed) {
  if (pattern.type === 'ObjectPattern') {
    for (const property of pattern.properties) {
      const inner = [...members, keyOf(sourceCode, property) ?? '?'];
      yield* followBinding(sourceCode, property.value ?? property, inner, followed);
    }
    return;
  }
  // Only an object that holds other globals is followed. Anything else is reported where it is taken.
  const isHolder = members.every(
    (name) => globalObjects.has(name) || name === 'document' || name === 'navigator',
  );
  const variable = isHolder && pattern.type === 'Identifier' && findVariable(sourceCode, pattern);
  const reads = variable ? variable.references.filter((reference) => reference.isRead()) : [];
  if (reads.length === 0) yield { node: pattern, members };
  if (followed.has(variable)) return;
  followed.add(variable);
  for (const { identifier } of reads) yield* follow(sourceCode, identifier, members, followed);
}

/**
 * Every use of a global's value, whether or not the config declares that global.
 *
 * @returns {GlobalUse[]}
 */
export function findGlobalUses(sourceCode) {
  const isAmbient = ({ node, parent }) => node.declare || parent?.declare;
  const isInType = ({ parent }) => ['TSTypeQuery', 'TSQualifiedName'].includes(parent.type);

  return sourceCode.scopeManager.scopes
    .flatMap(({ references }) => references)
    .filter(({ resolved }) => (resolved?.defs ?? []).every(isAmbient))
    .filter(({ identifier, isValueReference = true }) => isValueReference && !isInType(identifier))
    .flatMap(({ identifier }) => [...follow(sourceCode, identifier, [identifier.name], new Set())])
    .map(({ node, members }) => {
      const start = members.findIndex((name) => !globalObjects.has(name));
      return { node, name: members.slice(start).join('.') };
    });
}
