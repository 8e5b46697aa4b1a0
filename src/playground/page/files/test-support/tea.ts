import fc from 'fast-check';

// The made-up example that the fixtures were written against.
export const main = 'lessons/tea/src/main.tsx';
export const old = 'lessons/tea/src/old.ts';
export const teaFiles = { [main]: 'export const cups = 1;\n', [old]: '' };
export const teaChanges = {
  [main]: "export const cups = 'zwei 🍵';\n",
  'lessons/tea/src/new.css': 'p { color: teal }',
  [old]: null,
};

/** The text cut short, or with a stretch of it replaced. */
export function damaged(text: string): fc.Arbitrary<string> {
  const offset = fc.nat(text.length - 1);
  return fc.oneof(
    offset.map((end) => text.slice(0, end)),
    fc
      .tuple(offset, fc.nat(8), fc.string({ unit: 'binary', maxLength: 4 }))
      .map(([start, length, noise]) => text.slice(0, start) + noise + text.slice(start + length)),
    fc
      .tuple(offset, fc.constantFrom(...'Aaz09_-"{'))
      .map(([at, character]) => text.slice(0, at) + character + text.slice(at + 1)),
  );
}
