import type { CSSProperties, ReactNode } from 'react';
import type { ForecastHour } from '../../data/forecast';
import type { ForecastLocalization } from '../../localization/forecast-localization';
import { Chance } from './chance';
import { ConditionIcon } from './condition-icon';
import type { Readings } from './readings';
import { scaleOf } from './scale';
import './hours.css';

interface HoursProps {
  text: ForecastLocalization;
  show: Readings;
  hours: ForecastHour[];
}

export function Hours({ text, show, hours }: HoursProps): ReactNode {
  const title = text.hoursTitle(hours.length);
  const level = scaleOf(hours.map((hour) => hour.temperature));
  const curve = hours.flatMap(({ temperature }, index) =>
    temperature === null ? [] : [index + 0.5, 100 - level(temperature)],
  );

  return (
    <div className="forecast-card forecast-hours">
      <h3>{title}</h3>
      <div className="forecast-strip" role="group" aria-label={title} tabIndex={0}>
        <div>
          <svg
            className="forecast-curve"
            viewBox={`0 0 ${hours.length} 100`}
            preserveAspectRatio="none"
            aria-hidden="true"
          >
            <polyline points={curve.join(' ')} />
          </svg>
          <ol>
            {hours.map((hour, index) => (
              // Not keyed by time: an hour comes twice when the clocks go back.
              <li key={index}>
                <time dateTime={hour.time}>
                  {index === 0 ? text.now : text.time(hour.time)}
                </time>
                <ConditionIcon
                  condition={hour.condition}
                  isDay={hour.isDay}
                  label={text.condition(hour.condition)}
                />
                <Chance text={text} percent={hour.precipitationChance} />
                <b
                  style={
                    hour.temperature === null
                      ? undefined
                      : ({ '--level': level(hour.temperature) } as CSSProperties)
                  }
                >
                  {show.temperature(hour.temperature)}
                </b>
              </li>
            ))}
          </ol>
        </div>
      </div>
    </div>
  );
}
