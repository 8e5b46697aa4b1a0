import { expect, test } from '@playwright/test';
import { findFaults } from './find-faults.ts';
import { buildSite, findPrograms } from './programs.ts';

// These lessons are about a second event that arrives before the first has finished, and show it.
// So a quick second press of these controls rightly looks different from a slow one.
const showsOverlap: Record<string, string[]> = {
  'lessons/concurrency': ['Fire', 'Steady'],
  'lessons/devtools': ['Tea', 'Coffee', 'Cocoa'],
  'lessons/http': ['Nature', 'Travel', 'Cooking'],
  'lessons/moving-from-redux': ['Mounted'],
  'lessons/observing': ['Build'],
  'lessons/optimistic-updates': ['Raincoat'],
};

for (const program of findPrograms()) {
  test(`${program.name} survives a double press, a translator and an input method`, async ({
    browser,
  }, { outputDir }) => {
    const site = await buildSite(program, outputDir);
    const faults = await findFaults(browser, site, showsOverlap[program.name]);
    expect(faults).toEqual([]);
  });
}
