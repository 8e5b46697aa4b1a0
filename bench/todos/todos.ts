import { createHash } from 'node:crypto';
import type { Todo } from '@data/todos-api';

export const sizes = [1_000, 10_000] as const;

/** One figure for each of `sizes`. */
export type BySize = Record<string, number>;

/** Their ids look like the app's random ones, and are the same in every run. */
export function madeUpTodos(count: number): Todo[] {
  return Array.from({ length: count }, (_, index) => ({
    id: createHash('sha256').update(String(index)).digest('hex').slice(0, 24),
    title: `Made-up todo ${index}`,
    description: index % 4 === 0 ? 'With a line of description.' : '',
    completed: index % 3 === 0,
    createdAt: index,
  }));
}
