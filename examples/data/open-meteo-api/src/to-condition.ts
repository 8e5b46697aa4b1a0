import type { Condition } from '@data/weather-api';

const codes: [Condition, number[]][] = [
  ['clear', [0, 1]],
  ['partlyCloudy', [2]],
  ['overcast', [3]],
  ['fog', [45, 48]],
  ['drizzle', [51, 53, 55]],
  ['rain', [61, 63, 65, 80, 81, 82]],
  ['freezingRain', [56, 57, 66, 67]],
  ['snow', [71, 73, 75, 77, 85, 86]],
  ['thunderstorm', [95, 96, 99]],
];

/** Names a weather code. A missing or new code is 'unknown', not a failure. */
export function toCondition(code: number | null | undefined): Condition {
  return (
    codes.find(([, known]) => known.some((other) => other === code))?.[0] ?? 'unknown'
  );
}
