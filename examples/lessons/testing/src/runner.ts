export type Outcome = { name: string; problem?: string };

const cases = new Map<string, () => Promise<void>>();

/** Stands in for the `test` of Vitest, Jest or node:test. */
export function test(name: string, run: () => Promise<void>): void {
  cases.set(name, run);
}

export async function runAll(): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  for (const [name, run] of cases) {
    try {
      await run();
      outcomes.push({ name });
    } catch (error) {
      outcomes.push({
        name,
        problem: error instanceof Error ? error.message : String(error),
      });
    }
  }
  return outcomes;
}
