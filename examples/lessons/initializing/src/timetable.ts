import type { DeparturesRepository } from './departures-bloc';

export const stations = ['Harbour', 'Market', 'Airport'];

/** A made-up timetable. Airport takes two seconds to answer. */
export const timetable: DeparturesRepository = {
  async board(station) {
    const delay = station === 'Airport' ? 2000 : 300;
    await new Promise((resolve) => setTimeout(resolve, delay));
    const others = ['University', ...stations].filter((name) => name !== station);
    const trains = others.map((to, row) => ({ to, minutes: 2 + row * station.length }));
    return { station, trains };
  },
};
