import type { ReactNode } from 'react';
import type { ForecastLocalization } from '../../localization/forecast-localization';

interface ChanceProps {
  text: ForecastLocalization;
  percent: number | null;
}

/** The chance of rain or snow, left blank when it is small. */
export function Chance({ text, percent }: ChanceProps): ReactNode {
  return (
    <span className="forecast-chance">
      {percent !== null && percent >= 20 && (
        <>
          <span className="visually-hidden">{`${text.precipitation} `}</span>
          <span>{text.percent(Math.round(percent))}</span>
        </>
      )}
    </span>
  );
}
