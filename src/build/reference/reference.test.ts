import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findUndocumented, findUnexplained } from './api.ts';
import { entryPage } from './entry-page.ts';
import { addressesOf } from './outline.ts';
import { readApi } from './read-api.ts';
import { readUsage } from './usage.ts';

function apiOf(source: string) {
  const directory = mkdtempSync(join(tmpdir(), 'reference-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  mkdirSync(join(directory, 'src'));
  writeFileSync(join(directory, 'package.json'), '{ "name": "kit", "exports": { ".": "" } }');
  writeFileSync(join(directory, 'src/index.ts'), source);
  return readApi(directory);
}

const unused = () => ({ guides: [] });

function pageOf(source: string) {
  const entries = apiOf(source);
  return entryPage(entries[0]!, addressesOf(entries), unused);
}

test('finds each export, overload and visible member that has no doc comment', () => {
  const entries = apiOf(`
    export const bare = 1;
    /** One. */
    export function twice(value: string): void;
    export function twice(value: number): void;
    export function twice(value: unknown): void {}
    /** Options. */
    export interface Options { limit: number }
    /** A box. */
    export class Box {
      open(): void {}
      protected lock(): void {}
      private peek(): void {}
      #key = 1;
      /** @internal */
      readonly raw = 1;
    }`);

  expect(findUndocumented(entries).map((problem) => problem.replace(/^.*index\.ts:/, ''))).toEqual([
    '5: twice has no doc comment',
    '2: bare has no doc comment',
    '8: Options.limit has no doc comment',
    '11: Box.open has no doc comment',
    '12: Box.lock has no doc comment',
  ]);
});

test('shows signatures without bodies, and tells apart names that differ in case', async () => {
  const page = await pageOf(`
    /** A reason. */
    export interface Failure {
      /** Either | or. */
      type: string;
    }
    /**
     * Makes a {@link Failure}.
     * @throws If it is empty.
     */
    export function failure(type: string): Failure { return { type: secret(type) }; }`);

  expect(page).toContain('```ts runtime\nfunction failure(type: string): Failure;\n```');
  expect(page).not.toContain('secret');
  expect(page).toContain('[`failure`](/reference/core/#failure)');
  expect(page).toContain('[`Failure`](/reference/core/#failure-1)');
  expect(page).toContain('- **Throws** if it is empty.');
  expect(page).toContain('| `type` | Either \\| or. |');
});

test('refuses a link to something that is not exported', async () => {
  await expect(pageOf('/** See {@link gone}. */ export const kept = 1;')).rejects.toThrow(
    'A doc comment in kit links to gone, which is not exported.',
  );
});

test('finds each parameter, option, default, result and throw that is not explained', () => {
  const entries = apiOf(`
    interface Options {
      /** The most. */
      limit?: number;
      /** The least. 0 by default. */
      floor?: number;
    }
    /** Counts. */
    export function count(text: string, options?: Options & { step: number }): number {
      throw new Error();
    }`);

  expect(findUnexplained(entries).map((problem) => problem.split(' does not say ')[1])).toEqual([
    'what text means',
    'what step means',
    'the default of limit',
    'what it returns',
    'when it throws',
  ]);
});

test('an entry lists its inherited options, defaults, result and caveats', async () => {
  const page = await pageOf(`
    interface Format {
      /** From 1 up. */
      version: NoInfer<(old: Set<1>) => 2>;
    }
    interface Options extends Format {}
    /**
     * Saves.
     * @param options How.
     * @param area Where.
     * @returns Its size.
     * @remarks
     * - It is slow.
     */
    export function save(options: NoInfer<Options>, area = 'local'): number {}`);

  expect(page).toContain("function save(options: Options, area = 'local'): number;");
  expect(page.replace(/<\/?(p|span|strong)\b.*?>/g, '')).toContain(
    [
      'Parameters\n',
      '- **`options`**: How.',
      '  - **`version`** `(old: Set<1>) => 2`: From 1 up.',
      "- **`area`** (optional): Where. `'local'` by default.",
      '\nReturns\n\nIts size.\n\nCaveats\n\n- It is slow.',
    ].join('\n'),
  );
});

const runtime = readApi();

test("the runtime's doc comments explain every parameter, option, default and result", () => {
  expect(findUnexplained(runtime)).toEqual([]);
});

test('released anchors stay', async () => {
  const released = readFileSync(new URL('fixtures/released-anchors.txt', import.meta.url), 'utf8');
  const anchors: string[] = [];
  for (const entry of runtime) {
    const page = await entryPage(entry, addressesOf(runtime), unused);
    for (const [, heading] of page.matchAll(/^#+ (.*)/gm)) {
      const anchor = `${entry.slug}#${heading!
        .toLowerCase()
        .replace(/[^\w ]/g, '')
        .replace(' ', '-')}`;
      anchors.push(anchors.includes(anchor) ? `${anchor}-1` : anchor);
    }
  }
  expect(
    released
      .trim()
      .split(/\s+/)
      .filter((anchor) => !anchors.includes(anchor)),
  ).toEqual([]);
}, 30_000);

const usageOf = readUsage();

test('an export leads to the guide about it, and to an example that imports it', () => {
  const { guides, example } = usageOf('persist');
  expect(guides[0]?.address).toBe('/guides/persistence/');
  expect(example?.address).toMatch(/^\/playground\/\?example=persist/);
  expect(usageOf('View').guides[0]?.address).toBe('/guides/view/');
  expect(usageOf('noSuchExport')).toEqual({ guides: [], example: undefined });
});

test('each function, hook and component has a live example, or says why it cannot', () => {
  const lacking = runtime
    .flatMap(({ exports }) => exports)
    .filter(({ kind, name }) => kind === 'function' && !usageOf(name).example);
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

test('an export that cannot run in the playground says so, and links to the nearest example', async () => {
  const entry = runtime.find(({ slug }) => slug === 'persistence')!;
  const page = await entryPage(entry, addressesOf(runtime), usageOf);
  expect(page.split('### indexedDbStorage')[1]!.split('\n##')[0]).toMatch(
    /no IndexedDB\. .*\(\/playground\/\?example=persistence\).*`webStorage`/,
  );
});
