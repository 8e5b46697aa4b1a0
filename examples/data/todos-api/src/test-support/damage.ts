import fc from 'fast-check';

/** Stored JSON that is cut short, spliced, given a wrong value, or something else. */
export function damaged(json: string): fc.Arbitrary<string> {
  const position = fc.nat(json.length - 1);
  const values = [...json.matchAll(/(?<=":)("[^"]*"|\w+)/g)];
  return fc.oneof(
    position.map((end) => json.slice(0, end)),
    fc
      .tuple(position, fc.nat(4), fc.string({ unit: 'binary', maxLength: 4 }))
      .map(([at, cut, text]) => json.slice(0, at) + text + json.slice(at + cut)),
    fc
      .tuple(fc.constantFrom(...values), fc.json({ maxDepth: 1 }))
      .map(
        ([{ 0: old, index }, value]) =>
          json.slice(0, index) + value + json.slice(index + old.length),
      ),
    fc.json(),
  );
}
