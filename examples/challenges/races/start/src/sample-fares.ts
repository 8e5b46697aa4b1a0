import type { FareRepository } from './fare-bloc';

const prices: Record<string, number> = { Oslo: 129, Rome: 59, Vienna: 84 };

export const cities = Object.keys(prices);

/** A made-up server. It logs each booking, and has no seats left for Vienna. */
export const sampleFares: FareRepository = {
  async fare(to) {
    await new Promise((resolve) => setTimeout(resolve, 300));
    return { to, euros: prices[to] ?? 0 };
  },

  async book(to) {
    await new Promise((resolve) => setTimeout(resolve, 2000));
    if (to === 'Vienna') throw new Error('Sold out');
    console.log(`The server booked a trip to ${to}.`);
  },
};
