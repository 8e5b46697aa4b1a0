import { wallClockIn, type DayWeather, type Report } from '@data/weather-api';
import type { ForecastReply } from './replies';
import { toCondition } from './to-condition';

/** Turns the reply's columns and codes into rows and names. */
export function toReport(reply: ForecastReply): Report {
  const { current, hourly, daily } = reply;
  const onTheClock = clockOf(reply);

  const days = daily.time.map((date, index): DayWeather => {
    const [sunrise, sunset] = [daily.sunrise[index], daily.sunset[index]];
    return {
      date,
      condition: toCondition(daily.weather_code[index]),
      low: daily.temperature_2m_min[index] ?? null,
      high: daily.temperature_2m_max[index] ?? null,
      precipitationChance: daily.precipitation_probability_max[index] ?? null,
      sunrise: sunrise ? onTheClock(sunrise) : null,
      sunset: sunset ? onTheClock(sunset) : null,
    };
  });
  const now = onTheClock(current.time);

  return {
    source: { id: 'open-meteo', url: 'https://open-meteo.com/' },
    current: {
      time: now,
      condition: toCondition(current.weather_code),
      isDay: current.is_day === null ? isDaylight(now, days) : current.is_day === 1,
      temperature: current.temperature_2m,
      feelsLike: current.apparent_temperature,
      humidity: current.relative_humidity_2m,
      windSpeed: current.wind_speed_10m,
    },
    hourly: hourly.time.map(onTheClock).map((time, index) => ({
      time,
      condition: toCondition(hourly.weather_code[index]),
      isDay: isDaylight(time, days),
      temperature: hourly.temperature_2m[index] ?? null,
      precipitationChance: hourly.precipitation_probability[index] ?? null,
    })),
    daily: days,
  };
}

/** A reply keeps one UTC offset, so its times are an hour off once the clocks change. */
function clockOf({
  timezone,
  utc_offset_seconds: offset,
}: ForecastReply): (time: string) => string {
  const unchanged = (time: string): string => time;
  if (!timezone || typeof offset !== 'number') return unchanged;
  try {
    const read = wallClockIn(timezone);
    return (time) => read(Date.parse(`${time}Z`) - offset * 1000);
  } catch {
    // The zone is newer than this browser.
    return unchanged;
  }
}

function isDaylight(time: string, days: DayWeather[]): boolean {
  const date = time.slice(0, 10);
  const day = days.find((other) => other.date === date);
  return (
    time >= (day?.sunrise ?? `${date}T06:00`) && time < (day?.sunset ?? `${date}T18:00`)
  );
}
