import { blocTest } from '@de-comp/runtime/testing';
import { test } from 'vitest';
import { CounterBloc } from './counter-bloc';

const build = () =>
  new CounterBloc({ title: 'Count', increase: 'More', decrease: 'Fewer' });

test('counts up and down', () =>
  blocTest({
    build,
    act: (bloc) => {
      bloc.add({ type: 'increased' });
      bloc.add({ type: 'increased' });
      bloc.add({ type: 'decreased' });
    },
    states: [1, 2, 1],
  }));

test('stops at zero', () =>
  blocTest({ build, act: (bloc) => bloc.add({ type: 'decreased' }), states: [] }));
