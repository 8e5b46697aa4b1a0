import { classOf, clip, ownValue, snapshotLimits, snapshotOf, type Snapshot } from './snapshot.js';

/** One difference between two states. Without `before` it was added; without `after`, removed. */
export interface Difference {
  /** Such as `todos[3].title`; empty for the state as a whole. */
  readonly path: string;
  readonly before?: Snapshot;
  readonly after?: Snapshot;
}

export interface Diff {
  readonly differences: readonly Difference[];
  /** False when a limit stopped the comparison, so there may be more. */
  readonly complete: boolean;
}

export const diffLimits = {
  differences: 24,
  valuesPerSide: 24,
  members: 200,
  comparisons: 2000,
} as const;

const absent = Symbol('absent');

interface Comparison {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
  readonly depth: number;
}

type Step = readonly [step: string, before: unknown, after: unknown];

/** Skips the items that both lists start and end with, so that an insertion shifts nothing. */
function* listSteps(before: readonly unknown[], after: readonly unknown[]): Generator<Step> {
  let [start, beforeEnd, afterEnd] = [0, before.length, after.length];
  const shared = (): boolean => start < beforeEnd && start < afterEnd;
  while (shared() && Object.is(before[start], after[start])) start++;
  while (shared() && Object.is(before[beforeEnd - 1], after[afterEnd - 1])) {
    beforeEnd--;
    afterEnd--;
  }
  for (let index = start; index < Math.max(beforeEnd, afterEnd); index++) {
    const old = index < beforeEnd ? before[index] : absent;
    const next = index < afterEnd ? after[index] : absent;
    if (!Object.is(old, next)) yield [`[${index}]`, old, next];
  }
}

function* keyedSteps(
  before: ReadonlyMap<unknown, unknown>,
  after: ReadonlyMap<unknown, unknown>,
): Generator<Step> {
  for (const key of new Set([...after.keys(), ...before.keys()])) {
    const old = before.has(key) ? before.get(key) : absent;
    const next = after.has(key) ? after.get(key) : absent;
    if (!Object.is(old, next)) yield [`.${snapshotOf(key, 1).text}`, old, next];
  }
}

function fieldsOf(object: object): Map<string, unknown> {
  return new Map(Object.keys(object).map((key) => [key, ownValue(object, key)]));
}

/** The members that differ, or nothing when the two values are not compared member by member. */
function stepsInto(before: unknown, after: unknown): Iterable<Step> | undefined {
  if (typeof before !== 'object' || typeof after !== 'object' || !before || !after) return;
  if (Array.isArray(before) && Array.isArray(after)) return listSteps(before, after);
  if (before instanceof Set && after instanceof Set) return listSteps([...before], [...after]);
  if (before instanceof Map && after instanceof Map) return keyedSteps(before, after);
  const areRecords = [before, after].every((side) => snapshotOf(side, 1).kind === 'object');
  if (areRecords && classOf(before) === classOf(after)) {
    return keyedSteps(fieldsOf(before), fieldsOf(after));
  }
}

function areEqualDates(before: unknown, after: unknown): boolean {
  return before instanceof Date && after instanceof Date && +before === +after;
}

function sideOf(value: unknown): Snapshot | undefined {
  return value === absent ? undefined : snapshotOf(value, diffLimits.valuesPerSide);
}

/**
 * Compares the real states and not their snapshots, so a change in row 4,000 of a list is found.
 * The shallowest differences come first.
 */
export function diffOf(previous: unknown, current: unknown): Diff {
  const differences: Difference[] = [];
  const waiting: Comparison[] = [{ path: '', before: previous, after: current, depth: 0 }];
  const opened = new Map<unknown, unknown>();
  let complete = true;

  for (const { path, before, after, depth } of waiting) {
    try {
      if (Object.is(before, after) || areEqualDates(before, after)) continue;
      // Past a limit a value is reported whole, which says more than leaving it out.
      const mayOpen = depth < snapshotLimits.depth && waiting.length < diffLimits.comparisons;
      const steps = mayOpen ? stepsInto(before, after) : undefined;
      if (!steps) {
        if (differences.length === diffLimits.differences) return { differences, complete: false };
        const name = clip(path.replace(/^\./, ''));
        differences.push({ path: name, before: sideOf(before), after: sideOf(after) });
        continue;
      }
      // A cycle leads back to a pair that is being compared already.
      if (opened.get(before) === after) continue;
      opened.set(before, after);
      const end = waiting.length + diffLimits.members;
      for (const [step, old, next] of steps) {
        if (waiting.length === end) {
          complete = false;
          break;
        }
        waiting.push({ path: path + step, before: old, after: next, depth: depth + 1 });
      }
    } catch {
      complete = false;
    }
  }
  return { differences, complete };
}
