import type { CSSProperties, ReactNode } from 'react';
import type { ForecastDay } from '../../data/forecast';
import type { ForecastLocalization } from '../../localization/forecast-localization';
import { Chance } from './chance';
import { ConditionIcon } from './condition-icon';
import type { Readings } from './readings';
import { scaleOf } from './scale';
import './days.css';

interface DaysProps {
  text: ForecastLocalization;
  show: Readings;
  days: ForecastDay[];
}

export function Days({ text, show, days }: DaysProps): ReactNode {
  const place = scaleOf(days.flatMap((day) => [day.low, day.high]));
  const bar = (low: number, high: number): CSSProperties =>
    ({
      '--low': low,
      '--high': high,
      '--from': place(low),
      '--to': place(high),
    }) as CSSProperties;

  return (
    <div className="forecast-card forecast-days">
      <h3>{text.daysTitle(days.length)}</h3>
      <ol>
        {days.map(({ date, condition, precipitationChance, low, high }, index) => (
          <li key={date}>
            <time dateTime={date}>{index === 0 ? text.today : text.weekday(date)}</time>
            <ConditionIcon condition={condition} label={text.condition(condition)} />
            <Chance text={text} percent={precipitationChance} />
            <span className="forecast-low">
              <span className="visually-hidden">{`${text.low} `}</span>
              <span>{show.temperature(low)}</span>
            </span>
            <span className="forecast-range">
              {low !== null && high !== null && <span style={bar(low, high)} />}
            </span>
            <b>
              <span className="visually-hidden">{`${text.high} `}</span>
              <span>{show.temperature(high)}</span>
            </b>
          </li>
        ))}
      </ol>
    </div>
  );
}
