import type { ReactNode } from 'react';
import type { Forecast } from '../../data/forecast';
import type { ForecastLocalization } from '../../localization/forecast-localization';
import { ConditionIcon } from './condition-icon';
import type { Readings } from './readings';
import './hero.css';

interface HeroProps {
  text: ForecastLocalization;
  show: Readings;
  title: string;
  forecast: Forecast;
  reloading: boolean;
  onReload(): void;
}

export function Hero({
  text,
  show,
  title,
  forecast,
  reloading,
  onReload,
}: HeroProps): ReactNode {
  const {
    now,
    source,
    days: [today],
  } = forecast;

  return (
    <div
      className="forecast-hero forecast-hero-slot"
      data-condition={now.condition}
      data-night={!now.isDay}
    >
      <div>
        <h2>
          <bdi>{title}</bdi>
        </h2>
        <time dateTime={now.time}>
          {`${text.weekday(now.time)} ${text.time(now.time)}`}
        </time>
      </div>
      <button
        type="button"
        aria-label={text.reload}
        data-reloading={reloading}
        onClick={onReload}
      >
        <svg viewBox="0 0 20 20" aria-hidden="true">
          <path d="M16 10a6 6 0 1 1-2-4.5L16 7.5M16 3.5v4h-4" />
        </svg>
      </button>
      <div className="forecast-now">
        <div>
          <p className="forecast-temperature">{show.temperature(now.temperature)}</p>
          <p className="forecast-condition">{text.condition(now.condition)}</p>
        </div>
        <ConditionIcon condition={now.condition} isDay={now.isDay} />
      </div>
      <div className="forecast-hero-foot">
        <p className="forecast-extremes">
          <span>
            <span>{text.high}</span> <b>{show.temperature(today?.high)}</b>
          </span>{' '}
          <span>
            <span>{text.low}</span> <b>{show.temperature(today?.low)}</b>
          </span>
        </p>
        <p className="forecast-credit">
          {source.url ? (
            <a href={source.url} target="_blank" rel="noreferrer">
              {text.credit(source)}
            </a>
          ) : (
            text.credit(source)
          )}
        </p>
      </div>
      <p className="visually-hidden" role="status">
        {reloading && text.loading}
      </p>
    </div>
  );
}
