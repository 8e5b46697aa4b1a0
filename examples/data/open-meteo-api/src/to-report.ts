import { wallClockIn, type DayWeather, type Report } from '@data/weather-api';
import type { ForecastReply } from './replies';
import { toCondition } from './to-condition';

/** Turns the reply's columns and codes into rows and names. */
export function toReport(reply: ForecastReply): Report {
  const { current, hourly, daily } = reply;
  const toLocalTime = localTimeOf(reply);

  const days = daily.time.map((date, index): DayWeather => {
    const [sunrise, sunset] = [daily.sunrise[index], daily.sunset[index]];
    const polar = polarOf(sunrise, sunset);
    return {
      date,
      condition: toCondition(daily.weather_code[index]),
      low: daily.temperature_2m_min[index] ?? null,
      high: daily.temperature_2m_max[index] ?? null,
      precipitationChance: daily.precipitation_probability_max[index] ?? null,
      sunrise: sunrise && !polar ? toLocalTime(sunrise) : null,
      sunset: sunset && !polar ? toLocalTime(sunset) : null,
      polar,
    };
  });
  const now = toLocalTime(current.time);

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
    hourly: hourly.time.map(toLocalTime).map((time, index) => ({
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
function localTimeOf({
  timezone,
  utc_offset_seconds: offset,
}: ForecastReply): (time: string) => string {
  const unchanged = (time: string): string => time;
  if (!timezone || typeof offset !== 'number') return unchanged;
  try {
    const read = wallClockIn(timezone);
    return (time) => read(Date.parse(`${time}Z`) - offset * 1000);
  } catch {
    // This browser does not know the time zone.
    return unchanged;
  }
}

/** Open-Meteo sends the two times 24 hours apart in polar day, and equal in polar night. */
function polarOf(sunrise?: string | null, sunset?: string | null): DayWeather['polar'] {
  if (!sunrise || !sunset) return undefined;
  const hours = (Date.parse(`${sunset}Z`) - Date.parse(`${sunrise}Z`)) / 3_600_000;
  if (hours >= 24) return 'day';
  return hours === 0 ? 'night' : undefined;
}

function isDaylight(time: string, days: DayWeather[]): boolean {
  const date = time.slice(0, 10);
  const day = days.find((other) => other.date === date);
  if (day?.polar) return day.polar === 'day';
  if (!day?.sunrise || !day.sunset) {
    const [from, to] = [
      day?.sunrise ?? `${date}T06:00`,
      day?.sunset ?? `${date}T18:00`,
    ];
    return time >= from && time < to;
  }
  // Far from the equator, one day's sun can set after midnight or rise before it.
  return days.some(
    ({ sunrise, sunset }) => sunrise && sunset && time >= sunrise && time < sunset,
  );
}
