export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

/**
 * Measures each contender once per round, starting with another one each time, so that a slow
 * stretch of the machine hits all alike. The first two rounds only warm up.
 */
export async function interleavedMedians(
  contenders: Record<string, () => Promise<number>>,
  rounds: number,
): Promise<Record<string, number>> {
  const entries = Object.entries(contenders).map(([name, measure]) => ({
    name,
    measure,
    samples: [] as number[],
  }));
  for (let round = 0; round < rounds + 2; round++) {
    for (let position = 0; position < entries.length; position++) {
      const { measure, samples } = entries[(position + round) % entries.length]!;
      const sample = await measure();
      if (round >= 2) samples.push(sample);
    }
  }
  return Object.fromEntries(
    entries.map(({ name, samples }) => [name, Number(median(samples).toPrecision(4))]),
  );
}

/**
 * Repeats a comparison in fresh processes, and takes each contender's median. The same code can be
 * slower in one process than in the next, for as long as that process lives.
 */
export async function mediansOfLaunches(
  launch: () => Promise<Record<string, number>>,
): Promise<Record<string, number>> {
  const runs: Record<string, number>[] = [];
  while (runs.length < 5) runs.push(await launch());
  return Object.fromEntries(
    Object.keys(runs[0]!).map((name) => [name, median(runs.map((run) => run[name]!))]),
  );
}
