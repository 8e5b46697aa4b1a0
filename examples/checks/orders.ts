import type { AnyBloc } from '@de-comp/runtime';
import { exploreBloc, RaceError, type ExploreOptions } from '@de-comp/runtime/testing';

/** What the user does, as a sentence and as code. */
export type NamedStep<Instance> = [sentence: string, run: (bloc: Instance) => unknown];

/** Explores the reader's bloc. Fails with the complaint, and then the order that led to it. */
export async function inEveryOrder<Instance extends AnyBloc>(
  steps: NamedStep<Instance>[],
  options: Omit<ExploreOptions<Instance>, 'steps'>,
): Promise<void> {
  try {
    await exploreBloc({ ...options, steps: steps.map(([, run]) => run) });
  } catch (error) {
    if (!(error instanceof RaceError)) throw error;
    const { cause, message } = error;
    const order = (message.match(/^\d+\. .*/gm) ?? []).map((line) =>
      line.replace(/Step (\d+) runs\./, (_, number) => steps[number - 1]![0]),
    );
    const complaint = cause instanceof Error ? cause.message : String(cause);
    throw new Error([`${complaint} It happens in this order:`, ...order].join('\n'), {
      cause: error,
    });
  }
}
