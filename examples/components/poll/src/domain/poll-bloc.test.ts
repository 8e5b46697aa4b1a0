import { blocTest } from '@de-comp/runtime/testing';
import { of, throwError } from 'rxjs';
import { test } from 'vitest';
import type { Poll, PollRepository } from '../data/poll-repository';
import { PollBloc } from './poll-bloc';

const poll: Poll = {
  question: 'Tea?',
  choices: [{ id: 'yes', label: 'Yes', votes: 2 }],
};
const ready = { status: 'ready', poll, voteFailed: false } as const;

function build(repository: Partial<PollRepository> = {}) {
  return new PollBloc(
    { poll: () => of(poll), vote: () => Promise.resolve(), ...repository },
    {
      loading: 'Loading',
      loadFailed: 'Not loaded',
      retry: 'Retry',
      voteFailed: 'Not counted',
      votes: String,
      share: String,
    },
  );
}

test('shows the poll', () =>
  blocTest({
    build,
    act: (bloc) => bloc.add({ type: 'initialize' }),
    states: [{ status: 'loading' }, ready],
  }));

test('fails when the poll cannot be loaded', () =>
  blocTest({
    build: () => build({ poll: () => throwError(() => new Error('Offline')) }),
    act: (bloc) => bloc.add({ type: 'initialize' }),
    states: [{ status: 'loading' }, { status: 'failed' }],
  }));

test('tells the app of a vote that was counted', () =>
  blocTest({
    build,
    act: (bloc) => bloc.add({ type: 'choicePressed', choiceId: 'yes' }),
    actions: [{ type: 'voteCounted', choiceId: 'yes' }],
  }));

test('keeps the poll and tells the app nothing when a vote fails', () =>
  blocTest({
    build: () => build({ vote: () => Promise.reject(new Error('Offline')) }),
    act: (bloc) => {
      bloc.add({ type: 'initialize' });
      bloc.add({ type: 'choicePressed', choiceId: 'yes' });
    },
    skip: 2,
    states: [{ ...ready, voteFailed: true }],
    actions: [],
  }));
