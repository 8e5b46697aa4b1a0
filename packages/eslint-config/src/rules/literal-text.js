import { seeGuide } from '../restriction.js';

/** Attributes whose value a person reads or hears. */
const spokenAttributes = new Set([
  'alt',
  'aria-description',
  'aria-label',
  'aria-placeholder',
  'aria-roledescription',
  'aria-valuetext',
  'children',
  'label',
  'placeholder',
  'title',
]);

// Digits, punctuation and symbols need no translation.
const hasWords = (text) => /\p{L}/u.test(text);

/** The literals with words that an expression can show. A condition or an argument shows nothing. */
function shownLiterals(node) {
  switch (node?.type) {
    case 'JSXText':
    case 'Literal':
      return typeof node.value === 'string' && hasWords(node.value) ? [node] : [];
    case 'TemplateLiteral':
      return node.quasis.some(({ value }) => hasWords(value.cooked))
        ? [node]
        : node.expressions.flatMap(shownLiterals);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(shownLiterals);
    case 'LogicalExpression':
      return [node.left, node.right].flatMap(shownLiterals);
    case 'BinaryExpression':
      return node.operator === '+' ? [node.left, node.right].flatMap(shownLiterals) : [];
    case 'ArrayExpression':
      return node.elements.flatMap(shownLiterals);
    case 'JSXExpressionContainer':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return shownLiterals(node.expression);
    default:
      return [];
  }
}

/** ESLint has no rule for this, and a selector cannot tell a shown string from a compared one. */
export const noLiteralText = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      literal: `A component's JSX holds no literal text. Add the string to its localization contract, and show it from there. ${seeGuide('Localization', 'localization')}`,
    },
  },
  create(context) {
    const check = (nodes) => {
      for (const node of nodes.flatMap(shownLiterals)) {
        context.report({ node, messageId: 'literal' });
      }
    };
    return {
      'JSXElement:not([openingElement.name.name="style"]), JSXFragment'({ children }) {
        check(children);
      },
      JSXAttribute({ name, value }) {
        if (spokenAttributes.has(name.name)) check([value]);
      },
    };
  },
};
