import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { assertPinned, listRequirements, pinsFolder, readLockEntries } from './pins.ts';

const pins = readLockEntries(pinsFolder);

test('the requirements come from templates, manifests and imports', () => {
  expect(listRequirements()).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: 'vitest', by: 'templates/starter' }),
      expect.objectContaining({ name: 'intl-messageformat', by: 'examples/shared/i18n' }),
      expect.objectContaining({ name: 'sirv', by: 'packages/cli' }),
      expect.objectContaining({ name: 'valibot', by: 'the playground' }),
    ]),
  );
});

test.each([
  ['left-pad', '^1', /x needs left-pad \^1, but no version is pinned[^]*npm run pins/],
  ['react', '^17', /x needs react \^17, but 19\.\S+ is pinned/],
])('%s %s is refused, with the command that mends it', (name, range, message) => {
  expect(() => assertPinned([{ name, range, by: 'x' }], pins)).toThrow(message);
});

test('each pin has a checksum, and names no registry', () => {
  expect(Object.keys(pins).filter((path) => path && !pins[path]!.integrity)).toEqual([]);
  expect(readFileSync(`${pinsFolder}/package-lock.json`, 'utf8')).not.toContain('"resolved"');
});

test("the pins hold the bundler's binary for other systems too", () => {
  for (const system of ['darwin-arm64', 'win32-x64-msvc', 'linux-x64-gnu', 'linux-x64-musl']) {
    expect(pins).toHaveProperty([`node_modules/@rolldown/binding-${system}`]);
  }
});
