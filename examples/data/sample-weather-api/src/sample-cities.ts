import { foldName, type Coordinates, type Place } from '@data/weather-api';
import { cities } from './cities';

export type SampleCityId = keyof typeof cities;

const ids = Object.keys(cities) as SampleCityId[];

export function samplePlace(id: SampleCityId, language = 'en'): Place {
  const [, , , countryCode, latitude, longitude] = cities[id];
  const country = new Intl.DisplayNames(language, { type: 'region' }).of(countryCode);
  return { id, name: nameOf(id, language), country, latitude, longitude };
}

/** A sample city's name in a language. Nothing for a place from another source. */
export function sampleCityName(id: string, language: string): string | undefined {
  const known = ids.find((other) => other === id);
  return known && nameOf(known, language);
}

/** The cities in which a word of the name, in any language, starts with the query. */
export function findSamplePlaces(query: string, language: string): Place[] {
  const start = foldName(query);
  const matches = (name: string): boolean =>
    // Without an ü on the keyboard, people type either Zurich or Zuerich.
    [name, name.replace(/[äöü]/gi, '$&e')].some((spelling) =>
      ` ${foldName(spelling)}`.includes(` ${start}`),
    );
  return ids
    .filter(
      (id) =>
        start !== '' && ['en', 'de', 'ar'].some((code) => matches(nameOf(id, code))),
    )
    .map((id) => samplePlace(id, language));
}

/** The zone of a sample city nearby, or else the one that the longitude suggests. */
export function timeZoneAt(at: Coordinates): string {
  for (const [, , , , latitude, longitude, timeZone] of Object.values(cities)) {
    if (Math.hypot(latitude - at.latitude, longitude - at.longitude) < 1)
      return timeZone;
  }
  // The Etc zones count hours westwards.
  const hours = Math.round(at.longitude / 15);
  return `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}`;
}

function nameOf(id: SampleCityId, language: string): string {
  const [english, german, arabic] = cities[id];
  return { de: german, ar: arabic }[language] ?? english;
}
