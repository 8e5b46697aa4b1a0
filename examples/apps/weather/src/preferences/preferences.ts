import { units } from '@components/settings';
import { samplePlace } from '@data/sample-weather-api';
import * as v from 'valibot';

export const sources = ['sample', 'open-meteo'] as const;

const city = v.object({
  id: v.string(),
  name: v.string(),
  latitude: v.pipe(v.number(), v.minValue(-90), v.maxValue(90)),
  longitude: v.pipe(v.number(), v.minValue(-180), v.maxValue(180)),
});

export const preferencesSchema = v.object({
  city,
  recent: v.array(city),
  unit: v.picklist(units),
  source: v.picklist(sources),
});

export type Preferences = v.InferOutput<typeof preferencesSchema>;

export const defaultPreferences: Preferences = {
  city: samplePlace('zurich'),
  recent: (['zurich', 'tokyo', 'cairo', 'new-york'] as const).map((id) =>
    samplePlace(id),
  ),
  unit: 'celsius',
  source: 'sample',
};
