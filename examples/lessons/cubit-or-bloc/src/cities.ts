export type Matches = { query: string; cities: string[] };
export type Search = (query: string) => Promise<Matches>;

const cities = ['Lagos', 'Leeds', 'Lille', 'Lima', 'Lisbon', 'Lyon'];

/** A stand-in server. The shorter the query, the longer it takes. */
export const searchCities: Search = async (query) => {
  const delay = 1500 / Math.max(query.length, 1);
  await new Promise((resolve) => setTimeout(resolve, delay));
  const start = query.toLowerCase();
  return {
    query,
    cities: cities.filter((city) => start && city.toLowerCase().startsWith(start)),
  };
};
