import type { ReactNode } from 'react';
import type { Forecast } from '../../data/forecast';
import type { TemperatureUnit } from '../../domain/temperature';
import type { ForecastLocalization } from '../../localization/forecast-localization';
import { Days } from '../parts/days';
import { Details } from '../parts/details';
import { Hero } from '../parts/hero';
import { Hours } from '../parts/hours';
import { readings } from '../parts/readings';

interface ContentLayoutProps {
  text: ForecastLocalization;
  title: string;
  forecast: Forecast;
  unit: TemperatureUnit;
  compact: boolean;
  reloading: boolean;
  /** Why the last reload failed. */
  problem?: string;
  onReload(): void;
}

export function ContentLayout(props: ContentLayoutProps): ReactNode {
  const { text, forecast, compact, problem, onReload } = props;
  const show = readings(text, props.unit);
  const hours = forecast.hours.slice(0, compact ? 5 : 24);

  return (
    <div className="forecast" data-compact={compact}>
      {problem && (
        <div className="forecast-notice">
          <p role="alert">
            <strong>{problem}</strong> <span>{text.outdated}</span>
          </p>
          <button type="button" className="forecast-retry" onClick={onReload}>
            {text.retry}
          </button>
        </div>
      )}
      <div className="forecast-grid">
        <Hero
          text={text}
          show={show}
          title={props.title}
          forecast={forecast}
          reloading={props.reloading}
          onReload={onReload}
        />
        {hours.length > 0 && <Hours text={text} show={show} hours={hours} />}
        {!compact && forecast.days.length > 0 && (
          <Days text={text} show={show} days={forecast.days} />
        )}
        {!compact && <Details text={text} show={show} forecast={forecast} />}
      </div>
    </div>
  );
}
