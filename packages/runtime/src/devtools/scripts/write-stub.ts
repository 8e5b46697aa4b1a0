import { isObservable } from 'rxjs';
import { writeKey, writeList } from './code-text.js';
import { isAsync, type Read } from './track-reads.js';
import type { ValueWriter } from './value-writer.js';

/** Writes an object that answers the given reads. Its promises and streams wait for the test. */
export function writeStub(reads: readonly Read[], values: ValueWriter, depth = 0): string {
  const [first] = reads;
  if (first?.path.length === depth) return writeMember(first, reads, values);
  const members = [...new Set(reads.map(({ path }) => path[depth]!))].map((key) => {
    const own = reads.filter(({ path }) => path[depth] === key);
    return `${writeKey(key)}: ${writeStub(own, values, depth + 1)}`;
  });
  return writeList('{', members, '}');
}

function writeMember(first: Read, reads: readonly Read[], values: ValueWriter): string {
  const write = ({ value, path }: Read): string => {
    if (isAsync(value)) return isObservable(value) ? 'NEVER' : 'new Promise(() => {})';
    return values.write(value, 'input', path.at(-1) ?? 'result');
  };
  if (!first.isMethod) return write(first);
  const results = reads.map(write);
  if (new Set(results).size > 1) {
    return `vi.fn()${results.map((result) => `\n  .mockReturnValueOnce(${result})`).join('')}`;
  }
  return results[0]!.startsWith('{') ? `() => (${results[0]})` : `() => ${results[0]}`;
}
