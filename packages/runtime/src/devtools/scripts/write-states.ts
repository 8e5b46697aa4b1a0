import { isPlain } from '../../core/shallow-equal.js';
import { writeKey, writeList } from './code-text.js';
import type { ValueWriter } from './value-writer.js';

const fromChanges = `/** Each state is the one before it, with these fields changed. */
function fromChanges(changes: object[]): never[] {
  let state = {};
  return changes.map((change) => (state = { ...state, ...change }) as never);
}`;

type Fields = Record<string, unknown>;

function isRecord(value: unknown): value is Fields {
  if (Array.isArray(value) || !isPlain(value)) return false;
  const fields = Object.values(Object.getOwnPropertyDescriptors(value));
  return (
    fields.length === Reflect.ownKeys(value as object).length &&
    fields.every((field) => field.enumerable && 'value' in field)
  );
}

/** The expected states. Where they are plain objects, each lists only the fields that changed. */
export function writeStates(
  states: readonly unknown[],
  values: ValueWriter,
): { expression: string; helper?: string } {
  if (states.length < 2 || !states.every(isRecord)) {
    const write = (): string[] => states.map((state) => values.writeShort(state, 'state'));
    return { expression: values.typed(() => writeList('[', write(), ']')) };
  }
  const changes = states.map((state, index) => {
    const [before, after] = [states[index - 1] ?? {}, state].map(
      (each) => new Map(Object.entries(each)),
    ) as [Map<string, unknown>, Map<string, unknown>];
    const fields = [...new Set([...after.keys(), ...before.keys()])]
      .filter((key) => !Object.is(before.get(key), after.get(key)))
      .map((key) => `${writeKey(key)}: ${values.writeShort(after.get(key), key)}`);
    return writeList('{', fields, '}');
  });
  return { expression: `fromChanges(${writeList('[', changes, ']')})`, helper: fromChanges };
}
