import type { Fare } from './fare-bloc';

const prices: Record<string, number> = { Oslo: 129, Rome: 59, Vienna: 84 };

export const cities = Object.keys(prices);

/** A made-up server. It is always equally quick, so the race never shows by itself. */
export const sampleFares = {
  async fare(to: string): Promise<Fare> {
    await new Promise((resolve) => setTimeout(resolve, 300));
    return { to, euros: prices[to] ?? 0 };
  },
};
