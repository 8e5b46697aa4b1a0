import { expect, test } from '@playwright/test';
import { findFaults } from './find-faults.ts';
import { buildSite, findPrograms } from './programs.ts';

for (const program of findPrograms()) {
  test(`${program.name} survives a double press, a translator and an input method`, async ({
    browser,
  }, { outputDir }) => {
    const faults = await findFaults(browser, await buildSite(program, outputDir));
    expect(faults).toEqual([]);
  });
}
