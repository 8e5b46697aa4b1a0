import type { ReadFailure, Todo } from '@data/todos-api';
import { failure, success, type Result } from '@de-comp/runtime';
import * as v from 'valibot';

const VERSION = 1;

export const todoSchema = v.object({
  id: v.string(),
  title: v.string(),
  description: v.string(),
  completed: v.boolean(),
  createdAt: v.pipe(v.number(), v.finite()),
});

const entrySchema = v.object({ todo: todoSchema });
const envelopeSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.looseObject({ version: v.pipe(v.number(), v.minValue(1)) }),
);

/**
 * Parses JSON with a `version`. `schema` must read each version up to the given one.
 * A newer version and damage fail differently.
 */
export function parseVersioned<Value>(
  text: string,
  version: number,
  schema: v.GenericSchema<unknown, Value>,
): Result<Value, ReadFailure> {
  const envelope = v.safeParse(envelopeSchema, text);
  if (!envelope.success) return failure({ type: 'dataUnreadable' });
  if (envelope.output.version > version) return failure({ type: 'dataNewer' });

  const content = v.safeParse(schema, envelope.output);
  return content.success
    ? success(content.output)
    : failure({ type: 'dataUnreadable' });
}

export function formatEntry(todo: Todo): string {
  return JSON.stringify({ version: VERSION, todo });
}

export function parseEntry(id: string, text: string): Result<Todo, ReadFailure> {
  const entry = parseVersioned(text, VERSION, entrySchema);
  if (!entry.ok) return entry;
  // A todo under another's key could be listed twice, and never deleted.
  return entry.value.todo.id === id
    ? success(entry.value.todo)
    : failure({ type: 'dataUnreadable' });
}
