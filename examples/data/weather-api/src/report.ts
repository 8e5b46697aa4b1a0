// Times are the place's wall clock ('2030-07-01T14:00'). Values are in Celsius, km/h
// and percent, and null where the source has none.

export type Condition =
  | 'clear'
  | 'partlyCloudy'
  | 'overcast'
  | 'fog'
  | 'drizzle'
  | 'rain'
  | 'freezingRain'
  | 'snow'
  | 'thunderstorm'
  | 'unknown';

/** The weather of one place, in the same shape from every source. */
export interface Report {
  source: { id: string; url?: string };
  current: CurrentWeather;
  /** Every hour from today's midnight on, so the first ones have passed. */
  hourly: HourWeather[];
  daily: DayWeather[];
}

export interface HourWeather extends Moment {
  precipitationChance: number | null;
}

export interface CurrentWeather extends Moment {
  feelsLike: number | null;
  humidity: number | null;
  windSpeed: number | null;
}

export interface DayWeather {
  date: string;
  condition: Condition;
  low: number | null;
  high: number | null;
  precipitationChance: number | null;
  sunrise: string | null;
  sunset: string | null;
  /** Set when the sun stays up or down all day. There is then no sunrise or sunset. */
  polar?: 'day' | 'night';
}

interface Moment {
  time: string;
  condition: Condition;
  isDay: boolean;
  temperature: number | null;
}
