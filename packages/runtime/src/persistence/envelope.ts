import type { StoredFormat } from './options.js';
import { wait, type Steps } from './steps.js';

/** The version of the envelope itself. `version` inside it belongs to the app. */
const format = 1;

export type Opened<Stored> =
  | { readonly kind: 'readable'; readonly value: Stored }
  | { readonly kind: 'corrupt' | 'newer'; readonly reason: string; readonly cause?: unknown };

export function isVersion(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 1;
}

export function messageOf(error: unknown): string {
  return (error as Partial<Error> | undefined)?.message ?? String(error);
}

export function seal(version: number, state: unknown): string {
  return JSON.stringify({ format, version, state }, (key, value: unknown) => {
    // JSON would quietly turn these into `{}` and `null`.
    const isLost =
      value instanceof Map ||
      value instanceof Set ||
      (typeof value === 'number' && !Number.isFinite(value));
    if (isLost)
      throw new TypeError(`JSON cannot hold the value at "${key}". Convert it in select.`);
    return value;
  });
}

export function* open<Stored>(
  text: string,
  { version, migrations, schema }: StoredFormat<Stored>,
): Steps<Opened<Stored>> {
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
