// Made-up values in the shapes that Open-Meteo documents.

const places = [
  {
    id: 1,
    name: 'Zürich',
    latitude: 47.3667,
    longitude: 8.55,
    admin1: 'Zurich',
    country: 'Switzerland',
  },
  {
    id: 2,
    name: 'Kathmandu',
    latitude: 27.7,
    longitude: 85.32,
    admin1: 'Bagmati',
    country: 'Nepal',
  },
  // A longitude of 0 and the empty fields are left out or blank.
  { id: 3, name: 'Meridian', latitude: 51.48, admin1: '' },
];

/** Ignores case and the accents of composed letters, and nothing else. */
export function placesFor(name: string) {
  const fold = (text: string) =>
    [...text.toLowerCase()].map((letter) => letter.normalize('NFD')[0]).join('');
  const results = places.filter((place) =>
    name.length > 2
      ? fold(place.name).startsWith(fold(name))
      : fold(place.name) === fold(name),
  );
  return results.length > 0 ? { results } : {};
}

const dates = ['01', '02', '03', '04', '05', '06', '07'].map((day) => `2030-07-${day}`);
const hours = dates.flatMap((date) =>
  Array.from(
    { length: 24 },
    (_, hour) => `${date}T${String(hour).padStart(2, '0')}:00`,
  ),
);

/** For every place, it is 09:15 on Monday 1 July 2030 in Kathmandu. */
export function fullForecast() {
  return {
    utc_offset_seconds: 20_700,
    timezone: 'Asia/Kathmandu',
    current: {
      time: '2030-07-01T09:15',
      temperature_2m: 21.4,
      apparent_temperature: 23.1,
      relative_humidity_2m: 64,
      is_day: 1,
      weather_code: 2,
      wind_speed_10m: 11.2,
    },
    hourly: {
      time: hours,
      temperature_2m: hours.map((_, index) => 12 + (index % 24)),
      precipitation_probability: hours.map(() => 30),
      weather_code: hours.map(() => 61),
    },
    daily: {
      time: dates,
      weather_code: [0, 3, 45, 53, 66, 75, 99],
      temperature_2m_max: dates.map((_, index) => 35 - index),
      temperature_2m_min: dates.map((_, index) => 12 - index),
      precipitation_probability_max: dates.map(() => 45),
      sunrise: dates.map((date) => `${date}T05:11`),
      sunset: dates.map((date) => `${date}T19:03`),
    },
  };
}

/** The same forecast with every measurement replaced. */
export function forecastFilledWith(value: unknown) {
  return JSON.parse(JSON.stringify(fullForecast()), (name, old) => {
    if (!/_(\d+m|temp|day|code|prob)|^sun/.test(name)) return old;
    return Array.isArray(old) ? old.map(() => value) : value;
  });
}

/** Only the variables that were asked for. Throws the reason for a 400. */
export function forecastFor(query: URLSearchParams) {
  if (!query.has('latitude') || !query.has('longitude'))
    throw new Error('No coordinates');
  if (query.get('timezone') !== 'auto')
    throw new Error('The stand-in needs timezone=auto');

  const pick = (section: 'current' | 'hourly' | 'daily') => {
    const known: Record<string, unknown> = fullForecast()[section];
    const names = ['time', ...(query.get(section)?.split(',') ?? [])];
    const unknown = names.find((name) => !(name in known));
    if (unknown) throw new Error(`Unknown variable ${unknown}`);
    return Object.fromEntries(names.map((name) => [name, known[name]]));
  };
  return {
    ...fullForecast(),
    current: pick('current'),
    hourly: pick('hourly'),
    daily: pick('daily'),
  };
}
