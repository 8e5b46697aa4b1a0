import {
  blocLimit,
  defaultLimit,
  diffLimits,
  entryKinds,
  replyModes,
  requestLimits,
  requestStatuses,
  snapshotKinds,
  snapshotLimits,
  testLimits,
  type Entry,
  type RequestsState,
  type Snapshot,
} from '@de-comp/runtime/devtools/host';
import * as v from 'valibot';
import { list } from '../../protocol/messages.ts';

function isText(value: unknown): boolean {
  return typeof value === 'string' && value.length <= snapshotLimits.text;
}

/** Written by hand, as it has to count: a message can hold cycles, and branches shared many times. */
function isSnapshot(root: unknown, mostValues: number): boolean {
  let left = mostValues;
  function check(value: unknown, depth: number): boolean {
    if (--left < 0 || depth > snapshotLimits.depth || !value) return false;
    const { kind, text, members = [], size = 0 } = value as Snapshot;
    return (
      snapshotKinds.includes(kind) &&
      isText(text) &&
      Number.isSafeInteger(size) &&
      Array.isArray(members) &&
      members.length <= snapshotLimits.members &&
      // Unlike `every`, this also visits the holes of a sparse array.
      members.findIndex((member) => !isText(member?.key) || !check(member.value, depth + 1)) < 0
    );
  }
  return check(root, 0);
}

const text = v.custom<string>(isText);
const id = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const bloc = v.object({ id, name: text });
const snapshot = (mostValues: number): v.GenericSchema<Snapshot> =>
  v.custom<Snapshot>((input) => isSnapshot(input, mostValues));
const value = snapshot(snapshotLimits.values);
const side = v.optional(snapshot(diffLimits.valuesPerSide));
const part = v.optional(snapshot(requestLimits.valuesPerSnapshot));

const differences = list(
  v.object({ path: text, before: side, after: side }),
  diffLimits.differences,
);

const batchSchema = list(
  v.object({
    id,
    time: v.pipe(v.number(), v.finite()),
    kind: v.picklist(entryKinds),
    bloc,
    title: text,
    value: v.optional(value),
    state: value,
    diff: v.optional(v.object({ differences, complete: v.boolean() })),
    cause: v.optional(v.object({ entryId: id, bloc, type: text })),
  }),
  defaultLimit + blocLimit,
);

/** The entries of a batch, or none if any part of it is not what the frame's recorder sends. */
export function readBatch(batch: unknown): Entry[] {
  const result = v.safeParse(batchSchema, batch, { abortEarly: true });
  return result.success ? result.output : [];
}

const request = v.object({
  id,
  method: text,
  args: part,
  bloc: v.optional(text),
  cause: v.optional(text),
  status: v.picklist(requestStatuses),
  delay: v.optional(v.picklist(['hold', 'slow'])),
  isOpen: v.boolean(),
  reply: part,
  duration: v.optional(v.pipe(v.number(), v.finite())),
});

const code = v.pipe(v.string(), v.maxLength(testLimits.characters));
const fixtureName = v.pipe(v.string(), v.regex(/^[\w-]{1,200}\.recorded\.fixture\.ts$/));

const testFile = v.object({
  fileName: v.pipe(v.string(), v.regex(/^[\w-]{1,200}\.recorded\.test\.ts$/)),
  beside: text,
  code,
  fixture: v.optional(v.object({ fileName: fixtureName, code })),
  notes: list(text, testLimits.notes),
});

const requestsSchema = v.object({
  mode: v.picklist(replyModes),
  requests: list(request, requestLimits.requests),
  blocs: list(v.object({ id, label: text }), requestLimits.blocs),
  test: v.optional(v.union([testFile, v.object({ refusal: text })])),
});

/** What the Requests tab shows, or undefined if any part of it is not what the frame sends. */
export function readRequests(batch: unknown): RequestsState | undefined {
  const result = v.safeParse(requestsSchema, batch, { abortEarly: true });
  return result.success ? result.output : undefined;
}
