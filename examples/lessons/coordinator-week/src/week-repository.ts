import type { WeekRepository } from './week/week-bloc';

const usualHigh: Record<string, number> = { Cairo: 31, Lisbon: 22, Oslo: 8 };

/** Made-up weather. */
export const sampleWeek: WeekRepository = {
  days: async (city) =>
    ['Friday', 'Saturday', 'Sunday'].map((name, index) => ({
      name,
      celsius: (usualHigh[city] ?? 15) + index,
    })),
};
