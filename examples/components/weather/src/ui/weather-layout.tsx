import type { ReactNode } from 'react';
import type { WeatherCity } from '../domain/weather-state';
import type { WeatherLocalization } from '../localization/weather-localization';
import './weather.css';

interface WeatherLayoutProps {
  text: WeatherLocalization;
  current?: WeatherCity;
  recent: WeatherCity[];
  onChoose(city: WeatherCity): void;
  cityPicker: ReactNode;
  settings: ReactNode;
  forecast: ReactNode;
}

export function WeatherLayout(props: WeatherLayoutProps): ReactNode {
  const { text, current, recent, onChoose } = props;
  return (
    <div className="weather">
      <div className="weather-tools">
        {props.cityPicker}
        {props.settings}
      </div>
      <div className="weather-recent" role="group" aria-label={text.recentCities}>
        {recent.map((city) => (
          <button
            key={city.id}
            type="button"
            aria-current={city.id === current?.id}
            onClick={() => onChoose(city)}
          >
            <bdi>{text.cityName(city)}</bdi>
          </button>
        ))}
      </div>
      {props.forecast}
    </div>
  );
}
