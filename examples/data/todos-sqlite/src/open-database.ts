import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'libsql';

const SCHEMA_VERSION = 1;

// A todo is stored as JSON, which keeps a NUL or half an emoji. SQLite's text does not.
const schema = `
  CREATE TABLE todos (id TEXT PRIMARY KEY, json TEXT NOT NULL);
  CREATE TABLE requests (
    revision INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    json TEXT NOT NULL
  );
  PRAGMA user_version = ${SCHEMA_VERSION};
`;

/** Opens the file, first creating it and its folder if they are missing. */
export function openDatabase(path: string): Database.Database {
  let database: Database.Database | undefined;
  try {
    mkdirSync(dirname(path), { recursive: true });
    database = new Database(path);
    setUp(database);
    return database;
  } catch (cause) {
    database?.close();
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`Cannot open the todos database ${path}: ${reason}`, { cause });
  }
}

function setUp(database: Database.Database): void {
  database.exec('PRAGMA busy_timeout = 5000');
  // Only a new file needs the write lock, which another program may hold.
  if (inTransaction(database, 'DEFERRED', () => isEmpty(database))) {
    inTransaction(database, 'IMMEDIATE', () => {
      if (isEmpty(database)) database.exec(schema);
    });
  }
  database.exec(`
    -- Readers and the writer do not wait for each other.
    PRAGMA journal_mode = WAL;
    -- A commit returns only after the data has reached the disk.
    PRAGMA synchronous = FULL;
    -- Copy the -wal file into the main one now, and after each commit. The main file
    -- is then complete however the process ends.
    PRAGMA wal_checkpoint(PASSIVE);
    PRAGMA wal_autocheckpoint = 1;
    -- The driver is synchronous: while it waits for a lock, so does every request.
    PRAGMA busy_timeout = 50;
  `);
}

/** Throws if the file holds anything but this server's tables. */
function isEmpty(database: Database.Database): boolean {
  const version = readNumber(database.prepare('PRAGMA user_version'));
  if (version > SCHEMA_VERSION) {
    throw new Error('a newer version of the server wrote it.');
  }
  if (version === SCHEMA_VERSION) return false;
  if (readNumber(database.prepare('SELECT count(*) FROM sqlite_master')) > 0) {
    throw new Error('it holds the tables of another program.');
  }
  return true;
}

/**
 * `IMMEDIATE` takes the write lock, and `DEFERRED` is for reading. Unlike the driver's
 * helper, this keeps the cause if SQLite has already rolled back.
 */
export function inTransaction<Value>(
  database: Database.Database,
  mode: 'IMMEDIATE' | 'DEFERRED',
  work: () => Value,
): Value {
  database.exec(`BEGIN ${mode}`);
  try {
    const value = work();
    database.exec('COMMIT');
    return value;
  } catch (error) {
    if (database.inTransaction) database.exec('ROLLBACK');
    throw error;
  }
}

/** The first column of the first row, or 0 if that is NULL. */
export function readNumber(statement: Database.Statement): number {
  const [value] = statement.raw().get() as [number | null];
  return value ?? 0;
}
