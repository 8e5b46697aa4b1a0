import type { SeatsRepository } from './seats/seats-bloc';

const wait = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms));

/** A made-up server. A hold is slow, so that there is time to cause the race by hand. */
export const sampleSeats: SeatsRepository = {
  async seats(city) {
    await wait(300);
    const [coach, taken] = city === 'Oslo' ? ['A', [2, 5]] : ['B', [1, 4, 7]];
    return [1, 2, 3, 4, 5, 6, 7, 8].map((number) => ({
      city,
      name: `${coach}${number}`,
      isTaken: taken.includes(number),
    }));
  },
  hold: () => wait(2000),
};
