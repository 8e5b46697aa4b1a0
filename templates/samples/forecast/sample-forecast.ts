import type { Condition, Forecast, ForecastCity, ForecastHour } from '@components/forecast';

const hourMs = 3_600_000;
const skies: Condition[] = ['clear', 'partlyCloudy', 'rain', 'overcast', 'clear', 'drizzle'];

/** Made-up weather, which is colder towards the poles. */
export function sampleForecast({ latitude, longitude }: ForecastCity): Forecast {
  // Counted from 1970, on a clock that follows the sun at this longitude.
  const thisHour = Math.floor(Date.now() / hourMs) + Math.round(longitude / 15);

  function weatherAt(hour: number): ForecastHour & { temperature: number } {
    const ofDay = hour % 24;
    const spell = Math.floor(hour / 5) + Math.round(Math.abs(latitude + longitude));
    const condition = skies[spell % skies.length] ?? 'clear';
    const daily = 5 * Math.cos(((ofDay - 15) / 12) * Math.PI);
    return {
      time: new Date(hour * hourMs).toISOString().slice(0, 16),
      condition,
      isDay: ofDay >= 6 && ofDay < 19,
      temperature: 30 - Math.abs(latitude) / 3 + daily + 3 * Math.sin(hour / 30),
      precipitationChance: condition === 'rain' ? 80 : condition === 'drizzle' ? 50 : 0,
    };
  }

  const now = weatherAt(thisHour);
  const midnight = thisHour - (thisHour % 24);
  return {
    source: { id: 'sample' },
    now: { ...now, feelsLike: now.temperature - 1, humidity: 60, windSpeed: 12 },
    hours: Array.from({ length: 24 }, (_, index) => weatherAt(thisHour + index)),
    days: Array.from({ length: 7 }, (_, day) => {
      const start = midnight + day * 24;
      const { time, condition, precipitationChance } = weatherAt(start + 12);
      const all = Array.from({ length: 24 }, (_, hour) => weatherAt(start + hour).temperature);
      const date = time.slice(0, 10);
      return {
        date,
        condition,
        precipitationChance,
        low: Math.min(...all),
        high: Math.max(...all),
        sunrise: `${date}T06:00`,
        sunset: `${date}T19:00`,
      };
    }),
  };
}
