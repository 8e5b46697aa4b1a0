import { findVariable, keyOf, stringOf } from '../syntax/nodes.js';
import { possibleValues, shownLiterals } from '../syntax/text.js';

/** Attributes of HTML whose value a person reads or hears. */
const textAttribute =
  /^(alt|abbr|children|label|placeholder|title|aria-(label|description|placeholder|roledescription|valuetext|braillelabel))$/;

/** Props of a React component that hold text by convention, such as `helperText`. */
const textProp =
  /^(content|error|help|legend|summary|subtitle|header|footer)$|(^|_)(text|label|title|message|description|placeholder|caption|heading|hint|tooltip)$/;
/** Props that hold an object whose every value is text. */
const textTable = /(^|_)(labels|messages|strings|texts)$/;
const codeProp =
  /^(key|id|css|sx|.*[sS]tyles?|enterKeyHint|data-.*|.*[cC]lass(es|Names?)?|font.*)$/;
const sentence = /^\p{Lu}\p{Ll}+ \p{Ll}/u;

/** Elements whose content is the same in every language. */
const codeElements = new Set([
  'code',
  'Code',
  'kbd',
  'Kbd',
  'math',
  'samp',
  'script',
  'style',
  'var',
]);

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

/** The text in one prop, which may be an object or a list of further props, as `options` is. */
function inProp(sourceCode, name, value, isHtml, seen = new Set()) {
  if (typeof name !== 'string' || codeProp.test(name)) return [];
  const literals = shownLiterals(sourceCode, value);
  if (textAttribute.test(name)) return literals;
  if (isHtml) return [];

  const words = name.replace(/-|(?=[A-Z])/g, '_').toLowerCase();
  const isText = textProp.test(words) && !name.startsWith('aria-');
  return [
    ...literals.filter(({ text }) => isText || sentence.test(text)),
    ...propertiesOf(sourceCode, value, seen).flatMap((property) =>
      textTable.test(words)
        ? shownLiterals(sourceCode, property.value)
        : inProp(sourceCode, keyOf(sourceCode, property), property.value, false, seen),
    ),
  ];
}

/** The properties of an object, or of each object in a list. */
function propertiesOf(sourceCode, expression, seen) {
  return possibleValues(sourceCode, expression, seen).flatMap(
    ({ properties, elements = [] }) =>
      properties ?? elements.flatMap((element) => propertiesOf(sourceCode, element, seen)),
  );
}

function isButtonInput(sourceCode, element) {
  const type = element.attributes.find(({ name }) => name?.name === 'type')?.value;
  return (
    !/button/i.test(element.name.name) &&
    shownLiterals(sourceCode, type).some(({ text }) => /^(submit|reset|button)$/i.test(text))
  );
}

function inAttribute(sourceCode, attribute) {
  const { parent: element, value } = attribute;
  const isHtml = /^[a-z]+\d?$/.test(element.name.name ?? '');
  if (attribute.type === 'JSXSpreadAttribute') {
    return propertiesOf(sourceCode, attribute.argument).flatMap((property) =>
      inProp(sourceCode, keyOf(sourceCode, property), property.value, isHtml),
    );
  }
  const { name } = attribute.name;
  if (name === 'value' && isButtonInput(sourceCode, element)) {
    return shownLiterals(sourceCode, value);
  }
  // What a field holds at first may be a code, such as "en", so only a sentence counts.
  return inProp(sourceCode, name, value, isHtml && name !== 'defaultValue');
}

/** The calls of a global function, by its own name or through a variable that was given it. */
function callsOf(sourceCode, node) {
  const variable = node.type === 'Identifier' && findVariable(sourceCode, node);
  const isAlias = variable && variable.identifiers.includes(node);
  return (isAlias ? variable.references.map(({ identifier }) => identifier) : [node])
    .filter((callee) => callee.parent.callee === callee)
    .map(({ parent }) => parent);
}

/** The expressions that code shows without JSX: in a dialog, or by writing to the page. */
function shownByCode({ sourceCode, nodes, globals }) {
  const callsOfGlobal = (names) =>
    globals.filter(({ name }) => names.test(name)).flatMap(({ node }) => callsOf(sourceCode, node));
  const passed = nodes('CallExpression').flatMap(({ callee, arguments: args }) => {
    const name = callee.name ?? keyOf(sourceCode, callee);
    if (name === 'setCustomValidity') return args;
    if (name === 'createElement') return args.slice(2);
    const setsText = name === 'setAttribute' && textAttribute.test(stringOf(sourceCode, args[0]));
    return setsText ? args.slice(1) : [];
  });
  const titles = globals.filter(({ name }) => name === 'document.title').map(({ node }) => node);
  const assigned = nodes('AssignmentExpression')
    .filter(
      ({ left }) =>
        titles.includes(left) || /^(textContent|innerText)$/.test(keyOf(sourceCode, left)),
    )
    .map(({ right }) => right);
  const dialogs = callsOfGlobal(/^(alert|confirm|prompt|Notification)$/);
  return [...dialogs.flatMap((call) => call.arguments), ...passed, ...assigned];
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
      ...translated('JSXAttribute', 'JSXSpreadAttribute').flatMap((node) =>
        inAttribute(sourceCode, node),
      ),
    ];
  },
};
