import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findUndocumented } from './api.ts';
import { entryPage } from './entry-page.ts';
import { addressesOf } from './outline.ts';
import { readApi } from './read-api.ts';

function apiOf(source: string) {
  const directory = mkdtempSync(join(tmpdir(), 'reference-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  mkdirSync(join(directory, 'src'));
  writeFileSync(join(directory, 'package.json'), '{ "name": "kit", "exports": { ".": "" } }');
  writeFileSync(join(directory, 'src/index.ts'), source);
  return readApi(directory);
}

function pageOf(source: string) {
  const entries = apiOf(source);
  return entryPage(entries[0]!, addressesOf(entries));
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

  expect(page).toContain('```ts\nfunction failure(type: string): Failure;\n```');
  expect(page).not.toContain('secret');
  expect(page).toContain('[`failure`](/reference/core/#failure)');
  expect(page).toContain('[`Failure`](/reference/core/#failure-1)');
  expect(page).toContain('**Throws.** If it is empty.');
  expect(page).toContain('| `type` | Either \\| or. |');
});

test('refuses a link to something that is not exported', async () => {
  await expect(pageOf('/** See {@link gone}. */ export const kept = 1;')).rejects.toThrow(
    'A doc comment in kit links to gone, which is not exported.',
  );
});
