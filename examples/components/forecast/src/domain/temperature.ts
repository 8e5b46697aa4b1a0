export type TemperatureUnit = 'celsius' | 'fahrenheit';

/** Whole degrees in the given unit. */
export function toDegrees(celsius: number, unit: TemperatureUnit): number {
  const exact = unit === 'celsius' ? celsius : celsius * 1.8 + 32;
  // Rounding -0.3 gives -0, which would be shown with its sign.
  return Math.round(exact) || 0;
}
