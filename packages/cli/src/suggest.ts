import { diffChars } from 'diff';

function distance(a: string, b: string): number {
  return diffChars(a, b).reduce(
    (sum, part) => sum + (part.added || part.removed ? part.count : 0),
    0,
  );
}

/** The names that the user may have meant: those that hold what was typed, or else the nearest. */
export function suggest(typed: string, names: readonly string[]): string[] {
  const longer = names.filter((name) => typed.length > 2 && name.includes(typed));
  if (longer.length > 0) return longer;
  const distances = names.map((name) => distance(typed, name));
  const least = Math.min(...distances, Math.max(2, typed.length / 2));
  return names.filter((_, index) => distances[index] === least);
}
