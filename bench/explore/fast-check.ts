// Runs one of the explorer's scenarios under fast-check's scheduler.
import type { AnyBloc } from '@de-comp/runtime';
import type { Control, ExploreOptions, RepositoryCall } from '@de-comp/runtime/testing';
import fc from 'fast-check';

type Method = (...args: unknown[]) => Promise<unknown>;

/** fast-check can schedule steps in two ways, which give different odds. */
export const stepStyles = ['scheduleSequence', 'schedule'] as const;
type StepStyle = (typeof stepStyles)[number];

async function runOrder<Instance extends AnyBloc>(
  { build, steps, failWith, verify }: ExploreOptions<Instance>,
  scheduler: fc.Scheduler,
  shouldFail: () => boolean,
  style: StepStyle,
): Promise<boolean> {
  const calls: RepositoryCall[] = [];
  const failedCalls: RepositoryCall[] = [];
  const schedule =
    (method: string, real: Method): Method =>
    (...args) => {
      const call: RepositoryCall = { method, args, kind: 'promise', status: 'open' };
      calls.push(call);
      const reply = scheduler.schedule(real(...args));
      if (!failWith || !shouldFail()) return reply;
      failedCalls.push(call);
      return reply.then(() => failWith(call));
    };
  const control = ((contract: Record<string, Method>) =>
    Object.fromEntries(
      Object.entries(contract).map(([name, method]) => [name, schedule(name, method)]),
    )) as Control;

  const bloc = build(control);
  const runSteps = async (): Promise<void> => {
    for (const step of steps)
      await scheduler.schedule(Promise.resolve()).then(() => void step(bloc));
  };
  if (style === 'schedule') void runSteps();
  else scheduler.scheduleSequence(steps.map((step) => async () => void step(bloc)));
  await scheduler.waitIdle();
  const result = verify?.(bloc, { calls, failedCalls, actions: [] });
  bloc.close();
  return result !== false;
}

/** Stops at the first failure, with no shrinking. Each reply fails with even odds, if it may. */
export function checkWithScheduler<Instance extends AnyBloc>(
  options: ExploreOptions<Instance>,
  { seed, numRuns, style }: { seed: number; numRuns: number; style: StepStyle },
): Promise<{ failed: boolean; numRuns: number }> {
  const property = options.failWith
    ? fc.asyncProperty(fc.scheduler(), fc.gen(), (scheduler, generate) =>
        runOrder(options, scheduler, () => generate(fc.boolean), style),
      )
    : fc.asyncProperty(fc.scheduler(), (scheduler) =>
        runOrder(options, scheduler, () => false, style),
      );
  return fc.check<unknown>(property as fc.IAsyncProperty<unknown>, {
    seed,
    numRuns,
    endOnFailure: true,
  });
}
