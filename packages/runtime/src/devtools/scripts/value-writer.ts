import { isPlain } from '../../core/shallow-equal.js';
import { classOf } from '../recording/snapshot.js';
import { forComment, joinSlices, quote, writeAccess, writeKey, writeList } from './code-text.js';

/** An input is given to the bloc. An output is compared, so a matcher can stand in for a part of it. */
export type Role = 'input' | 'output';

export const valueLimits = { values: 20_000, depth: 100 } as const;

export class TooLargeError extends Error {}

interface Seen {
  count: number;
  isInput: boolean;
  /** The last `collect` that reached it. */
  root: number;
  /** Whether it is a constant of its own, and not a part of another. */
  hasOwnName: boolean;
}

/** A part of a constant, such as `reply1.todos[2]`. */
interface Place {
  readonly path: string;
  /** The objects written so far in that constant. */
  readonly parts: Map<object, string>;
}

/** It goes no further than an index, after which TypeScript cannot tell that a part exists. */
function placeIn(parent: Place | undefined, access: string): Place | undefined {
  return parent && !parent.path.endsWith(']')
    ? { ...parent, path: parent.path + access }
    : undefined;
}

/** A UUID, or 20 or more hexadecimal digits. */
const randomId = /^([\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|(?=\d*[a-f])[\da-f]{20,})$/i;
const isoDate = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;
const builtInErrors = ['Error', 'TypeError', 'RangeError', 'SyntaxError'];
/** A repeated output that is shorter than this reads better in place than as a constant. */
const shortCode = 60;
/** Any output that is longer than this becomes a constant. */
const longCode = 120;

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
  /** The declarations of the constants that the written code uses. */
  readonly constants: { name: string; code: string }[] = [];
  readonly notes = new Set<string>();
  readonly #seen = new Map<object, Seen>();
  readonly #names = new Map<object, string>();
  readonly #nameCounts = new Map<string, number>();
  /** Whether each id or time first appeared as an input or as an output. */
  readonly #origins = new Map<unknown, Role>();
  readonly #ancestors = new Set<object>();
  readonly #period: readonly [from: number, to: number];
  #root = 0;
  #references = 0;
  #valuesLeft: number = valueLimits.values;

  /** @param period When the recording ran. An output that is a time within it came from the clock. */
  constructor(period: readonly [from: number, to: number]) {
    this.#period = period;
  }

  /** @param namedDepth The depth at which objects become constants, so that the steps stay short. */
  collect(value: unknown, role: Role, namedDepth = -1, depth = 0): void {
    if (--this.#valuesLeft < 0 || depth > valueLimits.depth) throw new TooLargeError();
    if (depth === 0) this.#root++;
    if (this.#variesByRun(value)) this.#noteOrigin(value instanceof Date ? +value : value, role);
    if (Object(value) !== value) return;
    const object = value as object;
    const seen = this.#seen.get(object) ?? { count: 0, isInput: false, root: 0, hasOwnName: false };
    const isKnown = seen.count++ > 0 && (seen.isInput || role === 'output');
    const children = isKnown ? [] : childrenOf(object);
    // A constant cannot refer to a part of itself.
    const isRepeatedInInput = role === 'input' && seen.root === this.#root;
    seen.hasOwnName ||= isRepeatedInInput || (depth === namedDepth && children.length > 0);
    seen.isInput ||= role === 'input';
    seen.root = this.#root;
    this.#seen.set(object, seen);
    for (const child of children) this.collect(child, role, namedDepth, depth + 1);
  }

  /**
   * @param key What the value is called where it was found, for names and notes.
   * @param place Where the value lies in the constant that is being written.
   */
  write(value: unknown, role: Role, key: string, place?: Place): string {
    const matcher = role === 'output' && this.#writeMatcher(value);
    if (matcher) return matcher;
    if (Object(value) !== value) return this.#writePrimitive(value, role, key);
    const object = value as object;
    if (this.#ancestors.has(object)) return this.#standIn('a circular reference', role, key);
    if (!this.#names.has(object)) {
      const code = this.#writeNew(object, role, key, place);
      if (code !== undefined) return code;
    }
    this.#references++;
    return this.#names.get(object)!;
  }

  /** Writes an output, as a constant if it is long. */
  writeShort(value: unknown, key: string): string {
    const code = this.write(value, 'output', key);
    if (code.length <= longCode) return code;
    const name = this.#takeName(key);
    this.constants.push({ name, code });
    this.#references++;
    return name;
  }

  /** For code that the app's types check. A constant's literals are widened, so it needs a cast. */
  typed(write: () => string): string {
    const before = this.#references;
    const code = write();
    return this.#references > before ? `${code} as never` : code;
  }

  /** The code of an object that has no name yet, or undefined if this gave it one. */
  #writeNew(object: object, role: Role, key: string, place?: Place): string | undefined {
    const { count = 1, isInput = false, hasOwnName = false } = this.#seen.get(object) ?? {};
    // A bloc may compare inputs by identity, so one that is repeated has to be one object.
    const isConstant = hasOwnName || (isInput && count > 1 && !place);
    const own = isConstant
      ? { path: this.#takeName(key), parts: new Map<object, string>() }
      : place;
    this.#ancestors.add(object);
    const code = this.#writeObject(object, isInput ? 'input' : role, key, own);
    this.#ancestors.delete(object);
    own?.parts.set(object, own.path);
    if (!isConstant && (own || count === 1 || code.length <= shortCode)) return code;

    const name = own?.path ?? this.#takeName(key);
    this.constants.push({ name, code: code === '[]' ? '[] as never[]' : code });
    for (const [part, path] of own?.parts ?? [[object, name]]) this.#names.set(part, path);
    return undefined;
  }

  #variesByRun(value: unknown): boolean {
    if (typeof value === 'string' && randomId.test(value)) return true;
    const isDate = value instanceof Date || (typeof value === 'string' && isoDate.test(value));
    const time = isDate ? +new Date(value) : value;
    return typeof time === 'number' && time >= this.#period[0] && time <= this.#period[1];
  }

  #noteOrigin(value: unknown, role: Role): void {
    const origin = this.#origins.get(value) ?? role;
    this.#origins.set(value, origin);
    if (origin === role || role === 'output' || !randomId.test(String(value))) return;
    this.notes.add('The bloc made a random id and later got it back. Stub what makes the id.');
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

  #writeObject(value: object, role: Role, key: string, place?: Place): string {
    const className = classOf(value);
    const list = (items: Iterable<unknown>, parent?: Place): string => {
      const written = Array.from(items, (item, index) =>
        this.write(item, role, key.replace(/s$/, ''), placeIn(parent, `[${index}]`)),
      );
      return writeList('[', joinSlices(written), ']');
    };
    if (Array.isArray(value)) return list(value, place);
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

    const fields = this.#writeFields(fieldsOf(value), role, place);
    const hasOnlyFields = fieldsOf(value).length === Reflect.ownKeys(value).length;
    if (isPlain(value) && hasOnlyFields) return fields;
    this.#note(
      key,
      className ? `a ${className}` : 'an object with getters or hidden keys',
      'Only its plain fields are written.',
    );
    return role === 'input' ? fields : `expect.objectContaining(${fields})`;
  }

  #writeFields(fields: readonly (readonly [string, unknown])[], role: Role, place?: Place): string {
    const written = fields.map(
      ([key, child]) =>
        `${writeKey(key)}: ${this.write(child, role, key, placeIn(place, writeAccess(key)))}`,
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

  #takeName(key: string): string {
    const stem = /^[a-z][A-Za-z]{0,20}$/.test(key) ? key : 'value';
    const number = (this.#nameCounts.get(stem) ?? 0) + 1;
    this.#nameCounts.set(stem, number);
    return stem + number;
  }
}
