import { blocTest } from '@de-comp/runtime/testing';
import { test } from 'vitest';
import { PlaceholderNameBloc } from './placeholder-name-bloc';

test('is ready once it is initialized', () =>
  blocTest({
    build: () => new PlaceholderNameBloc({ title: 'Title' }),
    act: (bloc) => bloc.add({ type: 'initialize' }),
    states: [{ status: 'ready' }],
  }));
