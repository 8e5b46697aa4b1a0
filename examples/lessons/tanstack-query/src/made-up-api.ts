import { onlineManager } from '@tanstack/query-core';
import type { Island, Sailing } from './ferries/ferries-contracts';

/** Both methods reject when they fail, as a query function must. */
export interface FerryApi {
  sailings(island: Island, signal: AbortSignal): Promise<Sailing[]>;
  book(id: string): Promise<void>;
}

/** Stands in for calls to `fetch`. Each reply takes 700 ms. */
export function madeUpApi(): FerryApi {
  const timetable: Record<Island, Sailing[]> = {
    Skarv: [
      { id: 's1', time: '08:15', seatsLeft: 2 },
      { id: 's2', time: '11:40', seatsLeft: 14 },
      { id: 's3', time: '16:05', seatsLeft: 31 },
    ],
    Holm: [
      { id: 'h1', time: '07:30', seatsLeft: 0 },
      { id: 'h2', time: '12:10', seatsLeft: 6 },
      { id: 'h3', time: '18:45', seatsLeft: 22 },
    ],
    Lunde: [
      { id: 'l1', time: '09:00', seatsLeft: 9 },
      { id: 'l2', time: '13:25', seatsLeft: 1 },
      { id: 'l3', time: '20:30', seatsLeft: 40 },
    ],
  };

  async function roundTrip(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 700));
    if (!onlineManager.isOnline()) throw new Error('There is no connection.');
  }

  return {
    async sailings(island, signal) {
      await roundTrip();
      signal.throwIfAborted();
      return timetable[island].map((sailing) => ({ ...sailing }));
    },
    async book(id) {
      await roundTrip();
      const sailing = Object.values(timetable)
        .flat()
        .find((other) => other.id === id);
      if (!sailing?.seatsLeft) throw new Error('There is no seat left.');
      sailing.seatsLeft -= 1;
    },
  };
}
