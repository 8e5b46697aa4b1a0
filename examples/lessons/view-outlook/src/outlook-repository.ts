import type { OutlookRepository } from './outlook/outlook-bloc';
import type { WeatherApi } from './weather-api';

export function outlookRepository(api: WeatherApi): OutlookRepository {
  return { highs: async (city) => (await api.daily(city)).map((day) => day.high) };
}
