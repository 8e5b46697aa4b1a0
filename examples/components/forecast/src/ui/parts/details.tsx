import type { ReactNode } from 'react';
import type { Forecast } from '../../data/forecast';
import type { ForecastLocalization } from '../../localization/forecast-localization';
import type { Readings } from './readings';

interface DetailsProps {
  text: ForecastLocalization;
  show: Readings;
  forecast: Forecast;
}

export function Details({ text, show, forecast }: DetailsProps): ReactNode {
  const {
    now,
    days: [today],
  } = forecast;
  const polar = today?.polar && text.polar(today.polar);
  const details = [
    [text.feelsLike, show.temperature(now.feelsLike)],
    [text.wind, show.speed(now.windSpeed)],
    [text.humidity, show.percent(now.humidity)],
    [text.precipitation, show.percent(today?.precipitationChance)],
    [text.sunrise, polar ?? show.time(today?.sunrise)],
    [text.sunset, polar ?? show.time(today?.sunset)],
  ];

  return (
    <dl className="forecast-details">
      {details.map(([label, value], index) => (
        <div key={index} className="forecast-card">
          <dt>{label}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
