import { blocTest } from '@de-comp/runtime/testing';
import { test } from 'vitest';
import { StoreBloc } from './store-bloc';
import { UnionBloc } from './union-bloc';

const offline = async () => undefined;
const subjects = ['Lunch on Friday?'];

test('a union lets go of the list while it reloads and when that fails', () =>
  blocTest({
    build: () => new UnionBloc(offline),
    seed: { status: 'ready', subjects },
    act: (bloc) => bloc.add({ type: 'refreshRequested' }),
    states: [{ status: 'loading' }, { status: 'failed' }],
  }));

test('a store keeps the list through both', () =>
  blocTest({
    build: () => new StoreBloc(offline),
    seed: { status: 'ready', subjects },
    act: (bloc) => bloc.add({ type: 'refreshRequested' }),
    states: [
      { status: 'loading', subjects },
      { status: 'failed', subjects },
    ],
  }));
