import { SortedTodos, type Todo } from '@data/todos-api';
import {
  REMEMBERED_REQUESTS,
  StoreBusyError,
  type Commit,
  type StoredReply,
  type TodoStore,
} from '@data/todos-server';
import type Database from 'libsql';
import { inTransaction, openDatabase, readNumber } from './open-database';

/** Keeps the server's data in one SQLite file. */
export class SqliteTodoStore implements TodoStore {
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement>();

  constructor(path: string) {
    this.database = openDatabase(path);
  }

  transaction<Value>(work: () => Value): Value {
    try {
      return inTransaction(this.database, 'IMMEDIATE', work);
    } catch (cause) {
      if ((cause as { code?: string }).code !== 'SQLITE_BUSY') throw cause;
      const message = 'Another program is writing to the database. Try again.';
      throw new StoreBusyError(message, { cause });
    }
  }

  read<Value>(work: () => Value): Value {
    return inTransaction(this.database, 'DEFERRED', work);
  }

  revision(): number {
    return readNumber(this.prepare('SELECT max(revision) FROM requests'));
  }

  list(): readonly Todo[] {
    const rows = this.prepare('SELECT json FROM todos').all() as JsonRow[];
    return new SortedTodos(rows.map(({ json }) => JSON.parse(json) as Todo)).list();
  }

  count(): number {
    return readNumber(this.prepare('SELECT count(*) FROM todos'));
  }

  find(id: string): Todo | undefined {
    return this.readJson('SELECT json FROM todos WHERE id = ?', id);
  }

  findReply(requestId: string): StoredReply | undefined {
    return this.readJson('SELECT json FROM requests WHERE id = ?', requestId);
  }

  commit({ saved, deleted, requestId, reply }: Commit): void {
    for (const todo of saved) {
      this.run('REPLACE INTO todos VALUES (?, ?)', todo.id, JSON.stringify(todo));
    }
    for (const id of deleted) this.run('DELETE FROM todos WHERE id = ?', id);

    const { revision } = reply;
    const json = JSON.stringify(reply);
    this.run('INSERT INTO requests VALUES (?, ?, ?)', revision, requestId, json);
    this.run(
      'DELETE FROM requests WHERE revision <= ?',
      revision - REMEMBERED_REQUESTS,
    );
  }

  close(): void {
    if (!this.database.open) return;
    // Empties the -wal file. The driver does so only after a garbage collection.
    this.database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.statements.clear();
    this.database.close();
  }

  private readJson<Value>(sql: string, id: string): Value | undefined {
    const row = this.prepare(sql).get([id]) as JsonRow | undefined;
    return row && (JSON.parse(row.json) as Value);
  }

  private run(sql: string, ...values: (string | number)[]): void {
    this.prepare(sql).run(values);
  }

  private prepare(sql: string): Database.Statement {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    this.statements.set(sql, statement);
    return statement;
  }
}

interface JsonRow {
  readonly json: string;
}
