import { isPlain } from '../../core/shallow-equal.js';
import { classOf } from '../recording/snapshot.js';
import { forComment, quote, writeKey, writeList } from './code-text.js';

/** An input is given to the bloc. An output is compared, so a matcher can stand in for a part of it. */
export type Role = 'input' | 'output';

export const valueLimits = { values: 20_000, depth: 100 } as const;

export class TooLargeError extends Error {}

interface Seen {
  count: number;
  isInput: boolean;
  /** Its type may have fewer fields than it has, so as a literal it might not compile. */
  isInsideEvent: boolean;
}

const uuid = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const isoDate = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;
const builtInErrors = ['Error', 'TypeError', 'RangeError', 'SyntaxError'];
/** A repeated output that is shorter than this reads better in place than as a constant. */
const shortCode = 60;

/** An object's own fields. A getter is never called. */
function fieldsOf(value: object): [string, unknown][] {
  return Object.entries(Object.getOwnPropertyDescriptors(value))
    .filter(([, field]) => field.enumerable && 'value' in field)
    .map(([key, field]) => [key, field.value]);
}

/** Whether it is an object of the platform, such as a DOM node, a File or a Promise. */
function isOpaque(value: object): boolean {
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  return !['Object', 'Array', 'Error', 'Map', 'Set'].includes(tag) || '$$typeof' in value;
}

function childrenOf(value: object): readonly unknown[] {
  if (isOpaque(value)) return [];
  if (Array.isArray(value)) return value;
  if (value instanceof Map) return [...value].flat();
  return value instanceof Set ? [...value] : fieldsOf(value).map(([, child]) => child);
}

/** Writes values as code. Give it every value with `collect`, in the order they came, then `write`. */
export class ValueWriter {
  /** The declarations of the values that appear more than once. */
  readonly constants: string[] = [];
  readonly notes = new Set<string>();
  readonly #seen = new Map<object, Seen>();
  readonly #names = new Map<object, string>();
  readonly #nameCounts = new Map<string, number>();
  /** Whether each id or time first appeared as an input or as an output. */
  readonly #origins = new Map<unknown, Role>();
  readonly #ancestors = new Set<object>();
  readonly #period: readonly [from: number, to: number];
  #valuesLeft: number = valueLimits.values;

  /** @param period When the recording ran. An output that is a time within it came from the clock. */
  constructor(period: readonly [from: number, to: number]) {
    this.#period = period;
  }

  collect(value: unknown, role: Role, isEvent = false, depth = 0): void {
    if (--this.#valuesLeft < 0 || depth > valueLimits.depth) throw new TooLargeError();
    if (this.#variesByRun(value)) this.#noteOrigin(value instanceof Date ? +value : value, role);
    if (Object(value) !== value) return;
    const object = value as object;
    const seen = this.#seen.get(object) ?? { count: 0, isInput: false, isInsideEvent: false };
    const isKnown = seen.count++ > 0 && (seen.isInput || role === 'output');
    seen.isInput ||= role === 'input';
    seen.isInsideEvent ||= isEvent && depth === 1 && childrenOf(object).length > 0;
    this.#seen.set(object, seen);
    if (isKnown) return;
    for (const child of childrenOf(object)) this.collect(child, role, isEvent, depth + 1);
  }

  /** @param key What the value is called where it was found, for names and notes. */
  write(value: unknown, role: Role, key: string): string {
    const matcher = role === 'output' && this.#writeMatcher(value);
    if (matcher) return matcher;
    if (Object(value) !== value) return this.#writePrimitive(value, role, key);

    const object = value as object;
    const known = this.#names.get(object);
    if (known) return known;
    if (this.#ancestors.has(object)) return this.#standIn('a circular reference', role, key);
    const { count = 1, isInput = false, isInsideEvent = false } = this.#seen.get(object) ?? {};
    this.#ancestors.add(object);
    const code = this.#writeObject(object, isInput ? 'input' : role, key);
    this.#ancestors.delete(object);
    // A bloc may compare inputs by identity, so one that is repeated has to be one object.
    const isShared = count > 1 && (isInput || code.length > shortCode);
    return isShared || isInsideEvent ? this.#declare(object, key, code) : code;
  }

  #variesByRun(value: unknown): boolean {
    if (typeof value === 'string' && uuid.test(value)) return true;
    const isDate = value instanceof Date || (typeof value === 'string' && isoDate.test(value));
    const time = isDate ? +new Date(value) : value;
    return typeof time === 'number' && time >= this.#period[0] && time <= this.#period[1];
  }

  #noteOrigin(value: unknown, role: Role): void {
    const origin = this.#origins.get(value) ?? role;
    this.#origins.set(value, origin);
    if (origin === role || role === 'output' || !uuid.test(String(value))) return;
    this.notes.add('The bloc made a random id and later got it back. Stub crypto.randomUUID.');
  }

  #writeMatcher(value: unknown): string | undefined {
    if (!this.#variesByRun(value)) return undefined;
    if (this.#origins.get(value instanceof Date ? +value : value) === 'input') return undefined;
    return `expect.any(${Object(value).constructor.name})`;
  }

  #writePrimitive(value: unknown, role: Role, key: string): string {
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value !== 'symbol') return Object.is(value, -0) ? '-0' : String(value);
    const name = Symbol.keyFor(value);
    return name === undefined ? this.#standIn('a symbol', role, key) : `Symbol.for(${quote(name)})`;
  }

  #writeObject(value: object, role: Role, key: string): string {
    const className = classOf(value);
    const list = (items: Iterable<unknown>): string =>
      writeList(
        '[',
        Array.from(items, (item) => this.write(item, role, key.replace(/s$/, ''))),
        ']',
      );
    if (Array.isArray(value)) return list(value);
    if (value instanceof Map || value instanceof Set) {
      return `new ${value instanceof Map ? 'Map' : 'Set'}(${list(value)})`;
    }
    if (value instanceof Date) return `new Date(${isNaN(+value) ? NaN : quote(value.toJSON())})`;
    if (value instanceof RegExp) return `new RegExp(${quote(value.source)}, '${value.flags}')`;
    if (value instanceof Error || className === 'DOMException') {
      return this.#writeError(value as Error, role, key);
    }
    if (className === 'AbortSignal' && role === 'output') return 'expect.any(AbortSignal)';
    if (typeof value === 'function') return this.#standIn('a function', role, key, 'vi.fn()');
    if (isOpaque(value)) return this.#standIn(`a ${className || 'React element'}`, role, key, '{}');

    const fields = this.#writeFields(fieldsOf(value), role);
    const hasOnlyFields = fieldsOf(value).length === Reflect.ownKeys(value).length;
    if (isPlain(value) && hasOnlyFields) return fields;
    this.#note(
      key,
      className ? `a ${className}` : 'an object with getters or hidden keys',
      'Only its plain fields are written.',
    );
    return role === 'input' ? fields : `expect.objectContaining(${fields})`;
  }

  #writeFields(fields: readonly (readonly [string, unknown])[], role: Role): string {
    const written = fields.map(
      ([key, child]) => `${writeKey(key)}: ${this.write(child, role, key)}`,
    );
    return writeList('{', written, '}');
  }

  #writeError(error: Error, role: Role, key: string): string {
    const { name, message } = error;
    if (role === 'output')
      return `expect.objectContaining(${this.#writeFields([['message', message]], role)})`;
    const className = classOf(error);
    const isBuiltIn = builtInErrors.includes(className);
    if (!isBuiltIn) this.#note(key, `a ${className}`, 'It is written as an Error with its fields.');
    const code = `new ${isBuiltIn ? className : 'Error'}(${quote(String(message))})`;
    const fields = { ...(!isBuiltIn && { name }), ...Object.fromEntries(fieldsOf(error)) };
    if (Object.keys(fields).length === 0) return code;
    return `Object.assign(${code}, ${this.#writeFields(Object.entries(fields), role)})`;
  }

  #standIn(what: string, role: Role, key: string, input = 'undefined'): string {
    this.#note(key, what, role === 'input' ? 'A stand-in takes its place.' : 'Any value passes.');
    return `${role === 'input' ? input : 'expect.anything()'} /* ${forComment(what)} */`;
  }

  #note(key: string, what: string, outcome: string): void {
    this.notes.add(`${key.slice(0, 40)} is ${what}, which cannot be written as code. ${outcome}`);
  }

  #declare(value: object, key: string, code: string): string {
    const stem = /^[a-z][A-Za-z]{0,20}$/.test(key) ? key : 'value';
    const number = (this.#nameCounts.get(stem) ?? 0) + 1;
    this.#nameCounts.set(stem, number);
    this.#names.set(value, stem + number);
    // The app's types are not known here, and `never` fits wherever the value is used.
    this.constants.push(`const ${stem + number} = ${code} as never;`);
    return stem + number;
  }
}
