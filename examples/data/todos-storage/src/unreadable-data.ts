import type { TodoList, UnreadableData, UnreadableEntry } from '@data/todos-api';
import { failure, success } from '@de-comp/runtime';
import { map, type Observable } from 'rxjs';
import { storageFailure } from './storage-failure';

interface Source {
  /** The entries are listed again with each new list. */
  readonly todos: Observable<TodoList>;
  listKeys(): Iterable<string>;
  onDiscard(key: string): void;
}

/** Lists and discards the `localStorage` entries that an API could not read. */
export function unreadableData({ todos, listKeys, onDiscard }: Source): UnreadableData {
  function list(): UnreadableEntry[] {
    try {
      return [...listKeys()].sort().flatMap((key) => {
        const text = localStorage.getItem(key);
        return text === null ? [] : [{ key, text }];
      });
    } catch {
      // The list of todos reports that storage is blocked.
      return [];
    }
  }

  return {
    entries: todos.pipe(map(list)),
    async discard(entries) {
      try {
        for (const { key, text } of entries) {
          if (localStorage.getItem(key) === text) localStorage.removeItem(key);
          onDiscard(key);
        }
        return success(undefined);
      } catch (error) {
        return failure(storageFailure(error));
      }
    },
  };
}

/** Every key in `localStorage` that starts with `prefix`. */
export function keysStartingWith(prefix: string): string[] {
  const keys = Array.from({ length: localStorage.length }, (_, index) =>
    localStorage.key(index),
  );
  return keys.filter((key): key is string => key?.startsWith(prefix) === true);
}
