// ICU messages. The forecast's English is not here: it is plain strings,
// in features/forecast/plain-english.ts.
export const en = {
  title: 'Weather',
  language: 'Language',
  source: 'Data source',
  'source.sample': 'Sample data',
  'source.open-meteo': 'Open-Meteo (live)',
  'source.slow': 'Slow',
  'source.failing': 'Failing',
  'source.places': 'Places from GeoNames',
  recentCities: 'Recent cities',
  unit: 'Temperature unit',
  'unit.celsius': 'Celsius',
  'unit.celsius.symbol': '°C',
  'unit.fahrenheit': 'Fahrenheit',
  'unit.fahrenheit.symbol': '°F',
  search: 'Search for a city',
  'search.searching': 'Searching…',
  'search.found':
    '{count, plural, =0 {No city found} one {# city found} other {# cities found}}',
  'search.offline': 'Could not search. Check your connection.',
  'search.rateLimited': `{limit, select,
    minute {Too many searches. Wait a minute.}
    hour {The hourly limit is used up. Try again in an hour.}
    day {The daily limit is used up. Try again tomorrow.}
    other {Too many searches. Try again later.}}`,
  'search.unavailable': 'Search is not working right now.',
};

export type Messages = typeof en;
