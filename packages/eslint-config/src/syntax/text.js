// Finds the string literals with words in them that an expression can evaluate to.
import { findVariable, isWrapper, keyOf } from './nodes.js';

const unitSymbols = [
  /km\/h|m\/s|mph|kn|[kcmµ]?m|ft|mi|yd/,
  /[kmµ]?g(\/m)?|lb|oz|m[lL]|k?cal|k[JN]/,
  /px|r?em|pt|dpi|fps|[kKMGT]i?B|[kMG]bps/,
  /[hk]Pa|mbar|psi|(in|mm)Hg|[kMG]?Hz|[br]pm|ppm|dB|[kM]?Wh?|mAh?|[hkKMVx]/,
  // Seconds. An `s` straight after a `{value}` is a plural.
  /[mµn]s|(?<=[\s\d])s/,
].map(({ source }) => source);

/** A unit's symbol after a number or a `{value}`, or the `v` before a version. */
const unit = new RegExp(
  `(?<=^|\\d)\\s*(${unitSymbols.join('|')})(?![\\p{L}\\d])|(?<!\\p{L})v(?=\\d|$)`,
  'gu',
);

// Digits, punctuation, symbols and units need no translation.
const hasWords = (text) =>
  /\p{L}/u.test(
    text.replace(/°\s?[CF](?!\p{L})|\p{Extended_Pictographic}/gu, '').replace(unit, ''),
  );

/** Methods whose result has the same words as the string or list that they are called on. */
const keepsWords = /^(to(Locale)?(Upper|Lower)Case|trim|join|at)$/;

/** What a variable can hold: each value assigned to it, or a parameter's default. */
function assignedValues(sourceCode, identifier) {
  return (findVariable(sourceCode, identifier)?.references ?? []).flatMap(
    ({ identifier: target, writeExpr }) => {
      // In destructuring and loops, `writeExpr` is the whole object or list.
      const { init, right } = target.parent;
      return writeExpr && writeExpr === (init ?? right) ? [writeExpr] : [];
    },
  );
}

/** The expressions that a node can evaluate to, as far as this file shows. */
export function possibleValues(sourceCode, node, seen = new Set()) {
  if (!node || seen.has(node)) return [];
  seen.add(node);
  const valuesOf = (nodes) => nodes.flatMap((child) => possibleValues(sourceCode, child, seen));
  if (isWrapper(node)) return valuesOf([node.expression]);

  switch (node.type) {
    case 'Identifier':
      return valuesOf(assignedValues(sourceCode, node));
    case 'ConditionalExpression':
      return valuesOf([node.consequent, node.alternate]);
    case 'LogicalExpression':
      return valuesOf(node.operator === '&&' ? [node.right] : [node.left, node.right]);
    case 'MemberExpression': {
      const key = keyOf(sourceCode, node);
      const isRead = (property) =>
        key === undefined ? node.computed : keyOf(sourceCode, property) === key;
      return possibleValues(sourceCode, node.object, new Set(seen)).flatMap(
        ({ properties = [], elements = [] }) =>
          valuesOf([
            ...properties.filter(isRead).map(({ value }) => value),
            ...(node.computed ? elements : []),
          ]),
      );
    }
    default:
      return [node];
  }
}

/** The literals that an expression can show, with their text. A condition or an argument shows none. */
export function shownLiterals(sourceCode, expression, seen = new Set()) {
  const within = (children) => children.flatMap((child) => shownLiterals(sourceCode, child, seen));

  return possibleValues(sourceCode, expression, seen).flatMap((node) => {
    switch (node.type) {
      case 'JSXText':
      case 'Literal':
        return typeof node.value === 'string' && hasWords(node.value)
          ? [{ node, text: node.value }]
          : [];
      case 'TemplateLiteral': {
        const text = node.quasis.map(({ value }) => value.cooked).find(hasWords);
        return text ? [{ node, text }] : within(node.expressions);
      }
      case 'BinaryExpression':
        return node.operator === '+' ? within([node.left, node.right]) : [];
      case 'ArrayExpression':
        return within(node.elements);
      case 'ArrowFunctionExpression':
        return within([node.body]);
      case 'CallExpression':
        return keepsWords.test(keyOf(sourceCode, node.callee)) ? within([node.callee.object]) : [];
      default:
        return [];
    }
  });
}
