import { repositoryKey } from '@de-comp/runtime/react';

export interface WeatherApi {
  daily(city: string): Promise<{ low: number; high: number }[]>;
}

// #region key
export const weatherApiKey = repositoryKey<WeatherApi>('WeatherApi');
// #endregion

/** Made-up weather. */
export const sampleApi: WeatherApi = {
  async daily(city) {
    const highs = city === 'Lisbon' ? [24, 26, 23] : [9, 7, 11];
    return highs.map((high) => ({ low: high - 6, high }));
  },
};
