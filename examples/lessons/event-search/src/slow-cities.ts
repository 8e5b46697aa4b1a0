import type { SearchRepository } from './component/search-bloc';

const cities = ['Bergen', 'Berlin', 'Bern', 'Bilbao', 'Lima', 'Lisbon'];

/** A made-up server. One letter takes longest, so replies arrive out of order. */
export const slowCities: SearchRepository = {
  async search(query) {
    const delay = query.length === 1 ? 2000 : 300;
    await new Promise((resolve) => setTimeout(resolve, delay));

    const start = query.trim().toLowerCase();
    return cities.filter((city) => city.toLowerCase().startsWith(start));
  },
};
