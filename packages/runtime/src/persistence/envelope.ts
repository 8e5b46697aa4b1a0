import { findLostValue } from './find-lost-value.js';
import type { StoredFormat } from './options.js';
import { wait, type Steps } from './steps.js';

/** The version of the envelope itself. `version` inside it belongs to the app. */
const format = 1;

/** What `clear()` writes to a storage that has no `removeItem`. */
export const clearedText = '{"format":1,"cleared":true}';

export type Decoded<Stored> =
  | { readonly kind: 'readable'; readonly value: Stored }
  | { readonly kind: 'corrupt' | 'newer'; readonly reason: string; readonly cause?: unknown };

export function isVersion(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 1;
}

export function messageOf(error: unknown): string {
  return (error as Partial<Error> | undefined)?.message ?? String(error);
}

/** `JSON.stringify`, except that it keeps the sign of -0, which `JSON.parse` can read. */
function stringify(value: unknown): string {
  let placeholder: string | undefined;
  const text = JSON.stringify(value, (_, member: unknown) =>
    Object.is(member, -0) ? (placeholder ??= `negative zero ${Math.random()}`) : member,
  );
  return placeholder ? text.split(`"${placeholder}"`).join('-0') : text;
}

/**
 * Turns a value into the text to store, and reads that text back as a check.
 *
 * @param afterRestore What `select` would give after a restore of the value that was read back.
 * @throws If the text would be unreadable, or would restore as something else.
 */
export function* encode<Stored>(
  value: Stored,
  storedFormat: StoredFormat<Stored>,
  afterRestore: (readBack: Stored) => unknown,
): Steps<string> {
  const text = stringify({ format, version: storedFormat.version, state: value });
  const decoded = yield* decode(text, storedFormat);
  const isReadable = decoded.kind === 'readable';
  const lost =
    findLostValue(value, isReadable ? decoded.value : undefined) &&
    findLostValue(value, isReadable ? afterRestore(decoded.value) : undefined);
  const advice = lost ? `JSON cannot hold ${lost}. Convert it in select and merge.` : '';
  if (!isReadable) {
    const message = `the schema would refuse to restore it (${decoded.reason}). ${advice}`;
    throw new TypeError(message.trim(), { cause: decoded.cause });
  }
  if (lost) throw new TypeError(advice);
  return text;
}

export function* decode<Stored>(
  text: string,
  { version, migrations, schema }: StoredFormat<Stored>,
): Steps<Decoded<Stored>> {
  try {
    const envelope = JSON.parse(text.replace(/^\uFEFF/, '')) as Record<string, unknown> | null;
    if (isVersion(envelope?.format) && envelope.format > format) {
      return {
        kind: 'newer',
        reason: `it has format ${envelope.format}, and this runtime reads ${format}`,
      };
    }
    if (envelope?.format !== format || !isVersion(envelope.version)) {
      return { kind: 'corrupt', reason: 'it has no format or version' };
    }
    if (envelope.version > version) {
      return {
        kind: 'newer',
        reason: `it has version ${envelope.version}, and this app reads up to ${version}`,
      };
    }

    let data = envelope.state;
    for (let from = envelope.version; from < version; from++) {
      const migrate = migrations?.[from];
      if (!migrate)
        return { kind: 'corrupt', reason: `there is no migration from version ${from}` };
      data = yield* wait(migrate(data));
    }

    const validation = yield* wait(schema['~standard'].validate(data));
    if (!validation.issues) return { kind: 'readable', value: validation.value };
    const [issue] = validation.issues;
    const path = (issue?.path ?? []).map((step) =>
      String(typeof step === 'object' ? step.key : step),
    );
    const reason = `${['state', ...path].join('.')}: ${issue?.message}`;
    return { kind: 'corrupt', reason, cause: validation.issues };
  } catch (cause) {
    return { kind: 'corrupt', reason: messageOf(cause), cause };
  }
}
