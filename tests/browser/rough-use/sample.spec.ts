// The sweep's checks on one planted fault, and on one real program.
import { expect, test } from '@playwright/test';
import { findFaults } from './find-faults.ts';
import { planted, testFinding } from './planted-faults.ts';
import { buildSite, findPrograms } from './programs.ts';

testFinding(planted.slice(0, 1));

test('finds nothing in the generated form', async ({ browser }, { outputDir }) => {
  const form = findPrograms().find(({ name }) => name === 'generated/form')!;
  expect(await findFaults(browser, await buildSite(form, outputDir))).toEqual([]);
});
