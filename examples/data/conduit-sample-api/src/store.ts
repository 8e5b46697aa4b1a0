import * as v from 'valibot';
import { database, type Database } from './database';
import { sampleDatabase } from './sample-data';

export interface Store {
  read(): Database;
  write(data: Database): void;
}

export function memoryStore(data = sampleDatabase()): Store {
  return { read: () => structuredClone(data), write: (next) => void (data = next) };
}

const key = 'conduit-sample-api';

/** Reads at each request, so that two tabs share one database. */
export function browserStore(): Store {
  return {
    read() {
      const text = localStorage.getItem(key);
      if (text === null) return sampleDatabase();
      const stored = v.safeParse(v.pipe(v.string(), v.parseJson(), database), text);
      if (stored.success) return stored.output;
      throw new Error(
        `cannot be read. It is kept: to start again, remove "${key}" from localStorage`,
      );
    },
    write: (data) => localStorage.setItem(key, JSON.stringify(data)),
  };
}
