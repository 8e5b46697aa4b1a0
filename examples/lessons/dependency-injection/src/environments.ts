import type { RatesApi } from './rates-api';

const after = (ms: number): Promise<void> =>
  new Promise((done) => setTimeout(done, ms));

/** What each entry point would pick. All three are made up. */
export const environments = {
  development: { rate: async () => 100 },
  staging: { rate: () => after(400).then(() => Promise.reject(new Error('503'))) },
  production: { rate: () => after(800).then(() => 163.42) },
} satisfies Record<string, RatesApi>;
