import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { english } from './app/english';
import { sampleDelivery } from './app/sample-delivery';
import { FormBloc, type FormAction } from './form/form-bloc';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

async function formWith(...answers: string[]) {
  const bloc = new FormBloc(sampleDelivery(), english);
  bloc.add({ type: 'initialize' });
  await vi.runAllTimersAsync();
  for (const [step, answer] of answers.entries()) {
    bloc.add({ type: 'answered', step, answer });
    await vi.runAllTimersAsync();
  }
  return bloc;
}

test('an answer that no longer applies is not submitted, and nothing is submitted twice', async () => {
  const bloc = await formWith('Norway', 'Oslo', 'Pick up', 'Library lockers');
  const actions: FormAction[] = [];
  bloc.actions.subscribe((action) => actions.push(action));

  bloc.add({ type: 'answered', step: 2, answer: 'To my door' });
  bloc.add({ type: 'submitted' });
  expect(actions).toEqual([]);
  await vi.runAllTimersAsync();
  bloc.add({ type: 'submitted' });
  bloc.add({ type: 'submitted' });
  expect(actions).toEqual([
    {
      type: 'completed',
      answers: { country: 'Norway', city: 'Oslo', method: 'To my door' },
    },
  ]);
});

test('slow options for an earlier answer never appear', async () => {
  const bloc = await formWith();
  bloc.add({ type: 'answered', step: 0, answer: 'Norway' });
  bloc.add({ type: 'answered', step: 0, answer: 'Portugal' });
  await vi.runAllTimersAsync();
  expect(bloc.state.steps[1]?.question.options.map(({ value }) => value)).toEqual([
    'Lisbon',
    'Porto',
  ]);
});

test('a failure keeps the answers for the retry', async () => {
  const bloc = await formWith('Portugal', 'Porto');
  expect(bloc.state.status).toBe('failed');
  bloc.add({ type: 'retried' });
  await vi.runAllTimersAsync();
  expect(bloc.state.steps.map(({ answer }) => answer)).toEqual([
    'Portugal',
    'Porto',
    undefined,
  ]);
});
