export const snapshotKinds = ['string', 'literal', 'opaque', 'object', 'list'] as const;

/** A bounded copy of any value, made of plain data, so it can be kept, posted and drawn as text. */
export interface Snapshot {
  readonly kind: (typeof snapshotKinds)[number];
  /** The value as text; for an object or a list, its class, or nothing when it is plain. */
  readonly text: string;
  readonly members?: readonly Member[];
  /** How many members there were, those left out included. */
  readonly size?: number;
}

export interface Member {
  readonly key: string;
  readonly value: Snapshot;
}

export const snapshotLimits = { values: 600, members: 50, depth: 10, text: 400 } as const;

type Pair = readonly [key: string, value: unknown];

/** A snapshot whose members are still to be filled in. */
interface Unopened {
  readonly value: object;
  readonly snapshot: { kind: 'object' | 'list'; text: string; members: Member[]; size: number };
  readonly ancestors: readonly object[];
}

/** Stands in for a property with a getter: reading it could throw, or change the app. */
const getter = Symbol('getter');

export function clip(text: string, length: number = snapshotLimits.text): string {
  if (text.length <= length) return text;
  // Spreading copies the characters: a slice alone would keep the whole long string alive.
  return `${[...text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')].join('')}…`;
}

export function ownValue(object: object, key: string): unknown {
  const property = Object.getOwnPropertyDescriptor(object, key);
  return property?.get ? getter : property?.value;
}

/** The name of a value's class, or nothing for a plain object or array. */
export function classOf(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name !== 'string' || name === 'Object' || name === 'Array' ? '' : clip(name, 80);
}

function opaque(text: string): Snapshot {
  return { kind: 'opaque', text: clip(text) };
}

/** The snapshot of a value that has no members worth opening. */
function leafOf(value: unknown): Snapshot | undefined {
  if (typeof value === 'string') return { kind: 'string', text: clip(value) };
  if (typeof value === 'bigint') return { kind: 'literal', text: clip(`${value}n`) };
  if (typeof value === 'function') return opaque(`function ${value.name}()`);
  if (value === getter) return opaque('(getter)');
  if (typeof value !== 'object' || !value) return { kind: 'literal', text: clip(String(value)) };
  if (value instanceof Date) return opaque(Number.isNaN(+value) ? 'Invalid Date' : value.toJSON());
  if (value instanceof RegExp) return opaque(String(value));
  if (value instanceof Error) return opaque(`${value.name}: ${value.message}`);
  if (ArrayBuffer.isView(value)) return opaque(`${classOf(value)} (${value.byteLength} bytes)`);
  if (typeof Node === 'function' && value instanceof Node) return opaque(classOf(value));
  return undefined;
}

function isList(value: object): boolean {
  return Array.isArray(value) || value instanceof Set;
}

/** Listing a huge record's keys is slow, and the same record is in one state after another. */
const keysOfHugeRecords = new WeakMap<object, string[]>();

function keysOf(record: object): string[] {
  const keys = keysOfHugeRecords.get(record) ?? Object.keys(record);
  if (keys.length > 1000) keysOfHugeRecords.set(record, keys);
  return keys;
}

function sizeOf(value: object): number {
  if (Array.isArray(value)) return value.length;
  return value instanceof Set || value instanceof Map ? value.size : keysOf(value).length;
}

function* pairsOf(value: object): Generator<Pair> {
  let index = 0;
  if (value instanceof Map) {
    for (const [key, item] of value) yield [leafOf(key)?.text ?? `(key ${index++})`, item];
  } else if (isList(value)) {
    for (const item of value as Iterable<unknown>) yield [String(index++), item];
  } else {
    for (const key of keysOf(value)) yield [clip(key), ownValue(value, key)];
  }
}

/**
 * Copies at most `budget` values. It goes level by level, so one long list cannot crowd out the
 * fields beside it.
 */
export function snapshotOf(root: unknown, budget: number = snapshotLimits.values): Snapshot {
  const unopened: Unopened[] = [];
  let left = budget;

  function copy(source: unknown, ancestors: readonly object[]): Snapshot {
    left--;
    try {
      const leaf = leafOf(source);
      if (leaf) return leaf;
      const value = source as object;
      if (ancestors.includes(value)) return opaque('(circular)');
      const kind = isList(value) ? 'list' : 'object';
      const snapshot: Unopened['snapshot'] = {
        kind,
        text: classOf(value),
        members: [],
        size: sizeOf(value),
      };
      if (ancestors.length < snapshotLimits.depth) unopened.push({ value, snapshot, ancestors });
      return snapshot;
    } catch {
      return opaque('(unreadable)');
    }
  }

  const result = copy(root, []);
  for (const { value, snapshot, ancestors } of unopened) {
    const path = [...ancestors, value];
    try {
      for (const [key, member] of pairsOf(value)) {
        if (left <= 0) return result;
        if (snapshot.members.length === snapshotLimits.members) break;
        snapshot.members.push({ key, value: copy(member, path) });
      }
    } catch {
      // A proxy refused. Its remaining members count as left out.
    }
  }
  return result;
}
