// Times are the city's wall clock ('2030-07-01T14:00') and temperatures are in
// Celsius. A value that the source does not have is null.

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

export interface ForecastCity {
  id: string;
  name: string;
  latitude: number;
  longitude: number;
}

export interface Forecast {
  source: ForecastSource;
  now: ForecastNow;
  /** From the current hour on. */
  hours: ForecastHour[];
  /** From today on. */
  days: ForecastDay[];
}

/** Who the data is from. It is credited beside the data, with a link if it has one. */
export interface ForecastSource {
  id: string;
  url?: string;
}

export interface ForecastNow {
  time: string;
  condition: Condition;
  isDay: boolean;
  temperature: number | null;
  feelsLike: number | null;
  /** In percent. */
  humidity: number | null;
  /** In km/h. */
  windSpeed: number | null;
}

export interface ForecastHour {
  time: string;
  condition: Condition;
  isDay: boolean;
  temperature: number | null;
  /** In percent. */
  precipitationChance: number | null;
}

export interface ForecastDay {
  /** For example '2030-07-01'. */
  date: string;
  condition: Condition;
  low: number | null;
  high: number | null;
  precipitationChance: number | null;
  sunrise: string | null;
  sunset: string | null;
  /** Set when the sun stays up or down all day. */
  polar?: 'day' | 'night';
}
