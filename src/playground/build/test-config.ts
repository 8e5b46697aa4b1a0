import { configDefaults } from 'vitest/config';
import starter from '../../../templates/starter/_vitest.config.ts';

/** The settings that a download's tests run with, and so the Tests tab's. */
export const testConfig = {
  ...configDefaults,
  ...starter.test,
  // These depend on the machine that builds the site.
  allowOnly: true,
  ...{ maxWorkers: undefined, watch: undefined, open: undefined, coverage: undefined },
};
