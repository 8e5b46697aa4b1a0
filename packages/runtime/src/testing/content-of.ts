/** What an instance holds besides its enumerable properties, by name. */
type Content = Record<string, unknown>;

/** A private field as written (`this.#id`), or as TypeScript, Babel, SWC or esbuild compile it. */
const privateField = /\.#[\p{L}_$]|class_?private_?field|__private(Add|Get)|\b_\w+\.set\(this,/iu;

const boxedTags = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol', 'Date'];

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || ['Error', 'DOMException'].includes(tagOf(value));
}

/** The prototypes of an instance's classes, without `Object.prototype`. */
function prototypesOf(value: object): object[] {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype)
    ? [prototype, ...prototypesOf(prototype)]
    : [];
}

function hasPrivateFields(value: object): boolean {
  return prototypesOf(value).some(
    ({ constructor }) =>
      typeof constructor === 'function' && privateField.test(String(constructor)),
  );
}

function attempt(read: () => unknown): unknown {
  try {
    return read();
  } catch (error) {
    return error;
  }
}

/** What a class shows of its hidden state through the usual conversions. */
function conversionsOf(value: object): Content {
  const content: Content = {};
  const methods = Object.assign({}, ...prototypesOf(value).map(Object.getOwnPropertyDescriptors));
  for (const name of ['toJSON', 'valueOf', 'toString'] as const) {
    if (!Object.keys(methods).includes(name)) continue;
    content[`${name}()`] = attempt(() => (value as Record<string, () => unknown>)[name]?.());
  }
  // Reading an iterator would use it up.
  if (Symbol.iterator in value && !('next' in value))
    content.items = Array.from(value as Iterable<unknown>);
  return content;
}

function gettersOf(value: object): Content {
  const content: Content = {};
  for (const prototype of prototypesOf(value)) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (!get) continue;
      const result = attempt(() => get.call(value));
      // A getter such as `negated` makes a new instance each time, and would never end.
      const isDerived =
        result instanceof value.constructor && result !== attempt(() => get.call(value));
      if (!isDerived) content[name] = result;
    }
  }
  return content;
}

function hiddenPropertiesOf(value: object): Content {
  const hidden = Object.entries(Object.getOwnPropertyDescriptors(value)).filter(
    ([name, { enumerable }]) => !enumerable && name !== 'stack',
  );
  return Object.fromEntries(hidden.map(([name]) => [name, Reflect.get(value, name)]));
}

function builtInContentOf(value: object, tag: string): Content | undefined {
  if (boxedTags.includes(tag)) return { value: value.valueOf() };
  if (tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer') {
    return { items: Array.from(new Uint8Array(value as ArrayBuffer)) };
  }
  if (tag === 'DataView') {
    const { buffer, byteOffset, byteLength } = value as DataView;
    return { items: Array.from(new Uint8Array(buffer, byteOffset, byteLength)) };
  }
  if ('resolvedOptions' in value) return { ...(value as Intl.Collator).resolvedOptions() };
  const conversions = conversionsOf(value);
  return Object.keys(conversions).length > 0 ? conversions : undefined;
}

/**
 * Reads what an instance of a class keeps outside its enumerable properties: a Map's entries, a
 * URL's text, an Error's message, or what the getters show of private fields.
 *
 * @returns `undefined` if it has hidden state and no way to read it.
 */
export function contentOf(value: object): Content | undefined {
  const tag = tagOf(value);
  if (isError(value)) {
    const { name, message } = value;
    const getters = hasPrivateFields(value) ? gettersOf(value) : {};
    return { ...hiddenPropertiesOf(value), ...getters, name, message };
  }
  if (hasPrivateFields(value) && tag === 'Object') {
    const shown = { ...gettersOf(value), ...conversionsOf(value) };
    return Object.keys(shown).length > 0 ? shown : undefined;
  }
  if (tag !== 'Object') return builtInContentOf(value, tag);
  // A constructor's closure or a WeakMap may hold state too, which only a getter can show.
  return Object.keys(value).length > 0
    ? hiddenPropertiesOf(value)
    : { ...hiddenPropertiesOf(value), ...gettersOf(value), ...conversionsOf(value) };
}
