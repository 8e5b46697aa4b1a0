import type { ReactNode } from 'react';
import type { Condition } from '../../data/forecast';
import './condition-icon.css';

const cloudShape =
  'M14 36a8 8 0 0 1-1.2-15.9 11.5 11.5 0 0 1 22.3-1.5A8.75 8.75 0 0 1 34 36z';
const cloud = <path className="cloud" d={cloudShape} />;
const highCloud = <path className="cloud" d={cloudShape} transform="translate(0 -5)" />;

const sun = (
  <g className="sun">
    <circle cx="24" cy="24" r="9" />
    <path d="M24 6v4m0 28v4M6 24h4m28 0h4M11.3 11.3l2.8 2.8m19.8 19.8 2.8 2.8m0-25.4-2.8 2.8M14.1 33.9l-2.8 2.8" />
  </g>
);

const moon = (
  <path
    className="moon"
    d="M21 9.5A15 15 0 1 0 38.5 27 12.5 12.5 0 0 1 21 9.5M34 8l1.2 3.8L39 13l-3.8 1.2L34 18l-1.2-3.8L29 13l3.8-1.2z"
  />
);

/** Each icon takes the sun or the moon as its argument. */
const drawings: Record<Condition, (light: ReactNode) => ReactNode> = {
  clear: (light) => light,
  partlyCloudy: (light) => (
    <>
      <g transform="translate(12 -1) scale(.78)">{light}</g>
      <g transform="translate(0 8) scale(.88)">{cloud}</g>
    </>
  ),
  overcast: () => (
    <>
      <path
        className="cloud behind"
        d={cloudShape}
        transform="translate(15 3) scale(.72)"
      />
      <g transform="translate(-1 5) scale(.92)">{cloud}</g>
    </>
  ),
  fog: () => underCloud(<path className="mist" d="M10 36h24m-18 5.5h23" />),
  drizzle: () =>
    underCloud(<path className="water" d="m16 36-.6 2m9.1.5-.6 2M33 36l-.6 2" />),
  rain: () =>
    underCloud(<path className="water" d="m16.5 35.5-2 6m10.5-6-3 9m11.5-9-2 6" />),
  freezingRain: () =>
    underCloud(
      <path className="water" d="m16 35.5-2 6m20-6-2 6M24 35.5v8m-3.5-6 7 4m0-4-7 4" />,
    ),
  snow: () =>
    underCloud(
      <path className="water flakes" d="M15 36h0m9 0h0m9 0h0m-13.5 6h0m9 0h0" />,
    ),
  thunderstorm: () =>
    underCloud(<path className="bolt" d="m25 24-7.5 12H23l-2 10 10.5-14H26l3-8z" />),
  unknown: () => <path className="mist" d={cloudShape} strokeDasharray="3 5" />,
};

function underCloud(falling: ReactNode): ReactNode {
  return (
    <>
      {highCloud}
      {falling}
    </>
  );
}

interface ConditionIconProps {
  condition: Condition;
  isDay?: boolean;
  /** Leave out where the condition is written beside the icon. */
  label?: string;
}

export function ConditionIcon({
  condition,
  isDay = true,
  label,
}: ConditionIconProps): ReactNode {
  return (
    <svg
      className="forecast-icon"
      viewBox="0 0 48 48"
      role="img"
      aria-label={label}
      aria-hidden={!label}
    >
      {drawings[condition](isDay ? sun : moon)}
    </svg>
  );
}
