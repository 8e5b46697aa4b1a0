import { samplePlace, type SampleCityId } from '@data/sample-weather-api';
import { useState, type ReactNode } from 'react';
import { ForecastView } from './features/forecast/forecast-view';

const ids: SampleCityId[] = [
  'cairo',
  'new-york',
  'reykjavik',
  'sydney',
  'tokyo',
  'zurich',
];
const cities = ids.map((id) => samplePlace(id));

export function CityTile({
  label,
  initialCity,
}: {
  label: string;
  initialCity: SampleCityId;
}): ReactNode {
  const [index, setIndex] = useState(ids.indexOf(initialCity));

  return (
    <section aria-label={label}>
      <label className="dashboard-city">
        <span>{label}</span>
        <select
          value={ids[index]}
          onChange={(event) => setIndex(event.target.selectedIndex)}
        >
          {cities.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <ForecastView city={cities[index]!} />
    </section>
  );
}
