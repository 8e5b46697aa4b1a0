import { expect, test } from 'vitest';
import { observeBlocs, sequential } from '../index.js';
import { job, JobBloc, note, OpenCubit, range, watch } from '../test-support/blocs.js';

const limit = 3_000_000;
const stopped = [expect.stringMatching(/endless chain/)];
const nextTimer = () => new Promise((resolve) => setTimeout(resolve));

test.each([2, 900])('a handler that adds %i more events is stopped, and reported once', (width) => {
  const { errors } = watch();
  let runs = 0;
  const copies = range(width);
  const bloc: JobBloc = new JobBloc((event, { emit }) => {
    if (event.id === 1) return emit('works');
    // The later runs add fewer, or the refused calls alone would take this test a minute.
    if (++runs < limit) (runs < 2000 ? copies : [0, 1]).forEach(() => bloc.add(event));
  });
  bloc.add(job());
  bloc.add(job(1));
  expect(runs).toBeLessThan(2_000_000);
  expect([bloc.state, errors.map(String)]).toEqual(['works', stopped]);
});

test('listeners that each emit or act are stopped, and each cycle is reported', () => {
  const { errors } = watch();
  let runs = 0;
  const [states, actions] = [new OpenCubit(0), new OpenCubit(0)];
  for (let listener = 0; listener < 2; listener++) {
    states.subscribe(() => ++runs < limit * 2 && states.set(runs));
    actions.actions.subscribe(() => ++runs < limit * 2 && actions.note(0));
  }
  states.set(-1);
  actions.note(0);
  expect(runs).toBeLessThan(limit * 2);
  expect(errors.map(String)).toEqual([...stopped, ...stopped]);
});

test('an onError that sends an event to the failing handler is stopped', () => {
  const bloc = new JobBloc(() => {
    throw 'failed';
  });
  let errors = 0;
  const stop = observeBlocs({ onError: () => ++errors < limit && bloc.add(job()) });
  bloc.add(job());
  stop();
  expect(errors).toBe(100_001);
});

test('a cycle through await is stopped, and blocs work again after the next timer', async () => {
  const { errors } = watch();
  let runs = 0;
  const bloc: JobBloc = new JobBloc(async ({ id }, { emit }) => {
    await undefined;
    if (id === 1) emit('works');
    else if (++runs < limit) bloc.add(job());
  });
  bloc.add(job());
  await nextTimer();
  await nextTimer();
  bloc.add(job(1));
  await bloc.settled();
  expect(runs).toBeLessThan(1_100_000);
  expect([bloc.state, errors.map(String)]).toEqual(['works', stopped]);
});

test('a wide backlog whose events each have a follow-up is no cycle', () => {
  const { errors } = watch();
  const heard: number[] = [];
  const bloc: JobBloc = new JobBloc(({ id }, { emitAction }) => {
    if (id === 0) range(200_000).forEach(() => bloc.add(job(1)));
    else if (id === 1) bloc.add(job(2));
    else emitAction(note(id));
  }, sequential());
  bloc.actions.subscribe(({ id }) => heard.push(id));
  bloc.add(job(0));
  expect([heard.length, errors]).toEqual([200_000, []]);
});
