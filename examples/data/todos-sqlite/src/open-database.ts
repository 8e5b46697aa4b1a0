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
  inTransaction(database, () => {
    const version = readNumber(database.prepare('PRAGMA user_version'));
    if (version > SCHEMA_VERSION) {
      throw new Error('a newer version of the server wrote it.');
    }
    if (version === SCHEMA_VERSION) return;
    if (readNumber(database.prepare('SELECT count(*) FROM sqlite_master')) > 0) {
      throw new Error('it holds the tables of another program.');
    }
    database.exec(schema);
  });
  // With FULL, a commit returns only after the data has reached the disk.
  database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL');
}

/** Unlike the driver's helper, this keeps the cause if SQLite has already rolled back. */
export function inTransaction<Value>(
  database: Database.Database,
  work: () => Value,
): Value {
  database.exec('BEGIN IMMEDIATE');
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
