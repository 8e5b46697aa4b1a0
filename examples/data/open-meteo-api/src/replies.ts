import * as v from 'valibot';

// The API model: what Open-Meteo sends, in its own names. Any measurement may be null.

const isReal = (time: string): boolean => !Number.isNaN(Date.parse(time));
const time = v.pipe(
  v.string(),
  v.regex(/^2\d{3}-\d\d-\d\dT\d\d:\d\d$/),
  v.check(isReal),
);
const date = v.pipe(v.string(), v.isoDate());
const value = v.nullish(v.pipe(v.number(), v.finite()), null);
const column = v.optional(v.array(value), []);
const timeColumn = v.optional(v.array(v.nullable(time)), []);

export const forecastReply = v.object({
  timezone: v.nullish(v.string()),
  utc_offset_seconds: v.nullish(
    v.pipe(v.number(), v.minValue(-86_400), v.maxValue(86_400)),
  ),
  current: v.object({
    time,
    temperature_2m: value,
    apparent_temperature: value,
    relative_humidity_2m: value,
    is_day: value,
    weather_code: value,
    wind_speed_10m: value,
  }),
  hourly: v.object({
    time: v.array(time),
    temperature_2m: column,
    precipitation_probability: column,
    weather_code: column,
  }),
  daily: v.object({
    time: v.array(date),
    weather_code: column,
    temperature_2m_max: column,
    temperature_2m_min: column,
    precipitation_probability_max: column,
    sunrise: timeColumn,
    sunset: timeColumn,
  }),
});

// The service leaves out what is empty: a list with no match, or a coordinate of 0.
const coordinate = (limit: number): v.GenericSchema<number | undefined, number> =>
  v.optional(v.pipe(v.number(), v.minValue(-limit), v.maxValue(limit)), 0);

export const placesReply = v.object({
  // Without this, an error sent with status 200 would pass for "no match".
  error: v.optional(v.literal(false)),
  results: v.optional(
    v.array(
      v.object({
        id: v.number(),
        name: v.string(),
        latitude: coordinate(90),
        longitude: coordinate(180),
        admin1: v.nullish(v.string()),
        country: v.nullish(v.string()),
      }),
    ),
    [],
  ),
});

export type ForecastReply = v.InferOutput<typeof forecastReply>;
export type PlacesReply = v.InferOutput<typeof placesReply>;
