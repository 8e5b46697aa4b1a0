import type { StoredList } from './stored-list';

/** Far longer than a `storage` event takes to reach another tab. */
const REMEMBER_MS = 10_000;
const REMEMBERED_WRITES = 20;
/** Far more writes than a person makes in that time, in all tabs together. */
const LISTED_WRITES = 200;

export type Change = (todos: StoredList['todos']) => void;

export interface Write {
  readonly id: string;
  readonly madeAt: number;
  readonly changes: readonly Change[];
}

export function createWrite(changes: readonly Change[]): Write {
  return { id: Math.random().toString(36).slice(2), madeAt: Date.now(), changes };
}

/** The writes that another tab could still overwrite without having seen them. */
export function stillRecent(writes: readonly Write[]): Write[] {
  return writes
    .filter(({ madeAt }) => Date.now() - madeAt < REMEMBER_MS)
    .slice(-REMEMBERED_WRITES);
}

/** The writes that a list lacks, because the tab that wrote it had not seen them. */
export function missingFrom(list: StoredList, writes: readonly Write[]): Write[] {
  return writes.filter(({ id }) => !list.writes.includes(id));
}

export function applyWrites(list: StoredList, writes: readonly Write[]): StoredList {
  const todos = new Map(list.todos);
  for (const change of writes.flatMap((write) => write.changes)) change(todos);
  const ids = [...list.writes, ...writes.map(({ id }) => id)];
  return { todos, writes: ids.slice(-LISTED_WRITES) };
}
