import { exploreBloc } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { FareBloc } from './fare-bloc';
import { sampleFares } from './sample-fares';

// This test fails until the bloc is fixed.
// #region stale
test('shows the fare of the city that was chosen last', () =>
  exploreBloc({
    build: (control) => new FareBloc(control(sampleFares)),
    steps: [
      (bloc) => bloc.add({ type: 'cityChosen', city: 'Oslo' }),
      (bloc) => bloc.add({ type: 'cityChosen', city: 'Rome' }),
    ],
    verify: (bloc) => expect(bloc.state.fare?.to).toBe('Rome'),
  }));
// #endregion

// #region failure
test('ends with a fare or a failure, and never keeps loading', () =>
  exploreBloc({
    build: (control) => new FareBloc(control(sampleFares)),
    steps: [(bloc) => bloc.add({ type: 'cityChosen', city: 'Oslo' })],
    failWith: () => {
      throw new Error('offline');
    },
    verify: ({ state }) => expect(state.fare ?? state.hasFailed).toBeTruthy(),
  }));
// #endregion
