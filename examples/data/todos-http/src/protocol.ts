import type { Todo } from '@data/todos-api';
import * as v from 'valibot';

// What the client and the server send each other. Both import this file.

export const PROTOCOL_VERSION = 1;

export const limits = {
  todos: 20_000,
  titleLength: 500,
  descriptionLength: 5_000,
  changesPerRequest: 1_000,
  requestBytes: 1_000_000,
  eventStreams: 200,
} as const;

/** An idle event stream sends a comment this often, to show that it is still open. */
export const HEARTBEAT_MS = 15_000;

const idSchema = v.pipe(
  v.string(),
  v.regex(/^[\w-]{1,64}$/, 'Use 1 to 64 letters, digits, "_" or "-".'),
);

function textSchema(maxLength: number): v.GenericSchema<string> {
  return v.pipe(
    v.string(),
    v.maxLength(maxLength, `Use at most ${maxLength} characters.`),
  );
}

export const todoSchema = v.object({
  id: idSchema,
  title: v.pipe(
    textSchema(limits.titleLength),
    v.check((title) => title.trim() !== '', 'A title cannot be blank.'),
  ),
  description: textSchema(limits.descriptionLength),
  completed: v.boolean(),
  createdAt: v.pipe(v.number(), v.finite()),
}) satisfies v.GenericSchema<Todo>;

// #region request
export const changeSchema = v.variant('type', [
  // `base` is the version that was edited. `null` adds the todo only if it is absent.
  v.object({ type: v.literal('save'), todo: todoSchema, base: v.nullish(todoSchema) }),
  // With `base`, a todo whose text has changed since is kept.
  v.object({ type: v.literal('delete'), id: idSchema, base: v.optional(todoSchema) }),
]);

export const changeRequestSchema = v.object({
  /** Chosen by the client, and the same in every retry. */
  requestId: idSchema,
  changes: v.pipe(
    v.array(changeSchema),
    v.maxLength(
      limits.changesPerRequest,
      `Send at most ${limits.changesPerRequest} changes at once.`,
    ),
  ),
});
// #endregion

export const changeReplySchema = v.object({
  /** The first revision of the list that includes these changes. */
  revision: v.number(),
  /** One for each change, in order. */
  results: v.array(
    v.variant('type', [
      v.object({ type: v.literal('done') }),
      v.object({ type: v.literal('listFull') }),
      v.object({ type: v.literal('conflict'), current: todoSchema }),
    ]),
  ),
});

/** A stream starts with a snapshot. Each update then raises the revision by one. */
export const serverEventSchema = v.variant('type', [
  v.object({
    type: v.literal('snapshot'),
    version: v.literal(PROTOCOL_VERSION),
    revision: v.number(),
    todos: v.array(todoSchema),
  }),
  v.object({
    type: v.literal('update'),
    revision: v.number(),
    saved: v.array(todoSchema),
    deleted: v.array(idSchema),
  }),
]);

export type Change = v.InferOutput<typeof changeSchema>;
export type ChangeRequest = v.InferOutput<typeof changeRequestSchema>;
export type ChangeReply = v.InferOutput<typeof changeReplySchema>;
export type ChangeResult = ChangeReply['results'][number];
export type ServerEvent = v.InferOutput<typeof serverEventSchema>;
export type Snapshot = Extract<ServerEvent, { type: 'snapshot' }>;
export type Update = Extract<ServerEvent, { type: 'update' }>;

export function todoIdOf(change: Change): string {
  return change.type === 'save' ? change.todo.id : change.id;
}
