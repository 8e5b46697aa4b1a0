import { keyOf, stringOf, valueOf } from '../syntax/nodes.js';

/** Attributes of HTML whose value a person reads or hears. */
const textAttribute =
  /^(alt|abbr|children|label|placeholder|title|aria-(label|description|placeholder|roledescription|valuetext|braillelabel))$/;

/** Props of a React component that hold text by convention, such as `helperText`. */
const textProp =
  /^(content|error|help|legend|summary|subtitle|header|footer)$|(^|_)(text|label|title|message|description|placeholder|caption|heading|hint|tooltip)$/;
const codeProp = /^(key|id|style|enterKeyHint|data-.*|.*[cC]lass(Name)?|font.*)$/;
const sentence = /^\p{Lu}\p{Ll}+ \p{Ll}/u;

/** Elements whose content is the same in every language. */
const codeElements = new Set(['code', 'kbd', 'math', 'samp', 'script', 'style', 'var']);

/** A unit's symbol after a number or a `{value}`. An `s` with no space before it is a plural. */
const unit =
  /(?<=^|\d)\s*(km\/h|m\/s|[kcmµ]?m|[km]?g|m[lLs]|px|[hk]Pa|[kKMGT]i?B|[kMG]?Hz|k?Wh?|dB|[hKVx]|(?<=[\s\d])s)(?![\p{L}\d])/gu;

// Digits, punctuation, symbols and units need no translation.
const hasWords = (text) =>
  /\p{L}/u.test(
    text.replace(/°\s?[CF](?!\p{L})|\p{Extended_Pictographic}/gu, '').replace(unit, ''),
  );

/** The literals that an expression can show, with their text. A condition or an argument shows none. */
function shownLiterals(sourceCode, expression, seen = new Set()) {
  const node = valueOf(sourceCode, expression);
  if (!node || seen.has(node)) return [];
  const within = (children) =>
    children.flatMap((child) => shownLiterals(sourceCode, child, seen.add(node)));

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
    case 'ConditionalExpression':
      return within([node.consequent, node.alternate]);
    case 'LogicalExpression':
      return within(node.operator === '&&' ? [node.right] : [node.left, node.right]);
    case 'BinaryExpression':
      return node.operator === '+' ? within([node.left, node.right]) : [];
    case 'ArrayExpression':
      return within(node.elements);
    default:
      return [];
  }
}

function attributeOf(sourceCode, { attributes }, wanted) {
  return stringOf(sourceCode, attributes.find(({ name }) => name?.name === wanted)?.value);
}

/** As in HTML, the nearest `translate` attribute or code element around a node decides. */
function isTranslated(sourceCode, node) {
  for (const { openingElement } of [...sourceCode.getAncestors(node), node].reverse()) {
    if (!openingElement) continue;
    const translate = attributeOf(sourceCode, openingElement, 'translate');
    if (translate !== undefined) return translate !== 'no';
    const isOwnAttribute = node.parent === openingElement;
    if (codeElements.has(openingElement.name.name) && !isOwnAttribute) return false;
  }
  return true;
}

function inAttribute(sourceCode, { name: { name }, value, parent: element }) {
  if (typeof name !== 'string' || codeProp.test(name)) return [];
  const literals = shownLiterals(sourceCode, value);
  const isButtonInput = /^(submit|reset|button)$/.test(attributeOf(sourceCode, element, 'type'));
  const isCaption = name === 'value' && isButtonInput && !/button/i.test(element.name.name);
  if (textAttribute.test(name) || isCaption) return literals;

  const isHtml = /^[a-z]+\d?$/.test(element.name.name ?? '');
  if (isHtml) return [];
  const words = name.replace(/-|(?=[A-Z])/g, '_').toLowerCase();
  const isText = textProp.test(words) && !name.startsWith('aria-');
  return literals.filter(({ text }) => isText || sentence.test(text));
}

/** The expressions that code shows without JSX: in a dialog, or by writing to the page. */
function shownByCode({ sourceCode, nodes, globals }) {
  const dialogs = globals
    .filter(
      ({ node, name }) => /^(alert|confirm|prompt)$/.test(name) && node.parent.callee === node,
    )
    .flatMap(({ node }) => node.parent.arguments);
  const validity = nodes('CallExpression')
    .filter(({ callee }) => keyOf(sourceCode, callee) === 'setCustomValidity')
    .flatMap((call) => call.arguments);
  const titles = globals.filter(({ name }) => name === 'document.title').map(({ node }) => node);
  const assigned = nodes('AssignmentExpression')
    .filter(
      ({ left }) =>
        titles.includes(left) || /^(textContent|innerText)$/.test(keyOf(sourceCode, left)),
    )
    .map(({ right }) => right);
  return [...dialogs, ...validity, ...assigned];
}

export const noLiteralText = {
  message:
    'A component must not show literal text. Add the string to its localization contract, and show it from there. Mark a name that is never translated with translate="no".',
  guide: ['Localization', 'localization'],
  find(file) {
    const { sourceCode, nodes } = file;
    const translated = (...types) => nodes(...types).filter((n) => isTranslated(sourceCode, n));
    const children = translated('JSXElement', 'JSXFragment').flatMap((node) => node.children);
    return [
      ...[...children, ...shownByCode(file)].flatMap((node) => shownLiterals(sourceCode, node)),
      ...translated('JSXAttribute').flatMap((node) => inAttribute(sourceCode, node)),
    ];
  },
};
