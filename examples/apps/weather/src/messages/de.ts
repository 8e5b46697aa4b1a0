import type { Messages } from './en';

export const de: Messages = {
  title: 'Wetter',
  language: 'Sprache',
  source: 'Datenquelle',
  'source.sample': 'Beispieldaten',
  'source.open-meteo': 'Open-Meteo (live)',
  'source.slow': 'Langsam',
  'source.failing': 'Fehler',
  'source.places': 'Orte von GeoNames',
  recentCities: 'Letzte Städte',
  unit: 'Temperatureinheit',
  'unit.celsius': 'Celsius',
  'unit.celsius.symbol': '°C',
  'unit.fahrenheit': 'Fahrenheit',
  'unit.fahrenheit.symbol': '°F',
  search: 'Stadt suchen',
  'search.searching': 'Suche läuft …',
  'search.found':
    '{count, plural, =0 {Keine Stadt gefunden} one {# Stadt gefunden} other {# Städte gefunden}}',
  'search.offline': 'Suche nicht möglich. Prüfe deine Verbindung.',
  'search.rateLimited': `{limit, select,
    minute {Zu viele Suchanfragen. Warte eine Minute.}
    hour {Das Stundenlimit ist erreicht. Suche in einer Stunde erneut.}
    day {Das Tageslimit ist erreicht. Suche morgen erneut.}
    other {Zu viele Suchanfragen. Suche später erneut.}}`,
  'search.unavailable': 'Die Suche funktioniert gerade nicht.',
};
