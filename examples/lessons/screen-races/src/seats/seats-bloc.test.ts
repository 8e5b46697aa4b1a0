import { exploreBloc } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { sampleSeats } from '../sample-seats';
import { SeatsBloc } from './seats-bloc';

const seat = { city: 'Oslo', name: 'A3', isTaken: false };

test('shows the seats of the last train, and reports the seat that it held', () =>
  exploreBloc({
    build: (control) => new SeatsBloc(control(sampleSeats)),
    steps: [
      (bloc) => bloc.add({ type: 'initialize', city: 'Oslo' }),
      (bloc) => bloc.add({ type: 'seatPressed', seat }),
      (bloc) => bloc.add({ type: 'initialize', city: 'Rome' }),
    ],
    verify({ state }, { actions }) {
      expect(state.seats[0]?.city).toBe('Rome');
      expect(actions).toEqual([{ type: 'seatHeld', seat }]);
    },
  }));
