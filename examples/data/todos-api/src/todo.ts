export interface Todo {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  readonly completed: boolean;
  /** Milliseconds since 1970. Lists are sorted by it. */
  readonly createdAt: number;
}

/** The order of every list. The id breaks a tie, so that all tabs agree. */
export function oldestFirst(a: Todo, b: Todo): number {
  return a.createdAt - b.createdAt || (a.id < b.id ? -1 : 1);
}
