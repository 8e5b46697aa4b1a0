/** Scales a value to 0–100, between the lowest and highest of the known values. */
export function scaleOf(values: (number | null)[]): (value: number) => number {
  const known = values.filter((value): value is number => value !== null);
  const least = Math.min(...known);
  const span = Math.max(...known) - least;
  return (value) => (span > 0 ? ((value - least) / span) * 100 : 50);
}
