import { blocTest } from '@de-comp/runtime/testing';
import { test } from 'vitest';
import { PlaceholderNameCubit } from './placeholder-name-cubit';

test('toggles', () =>
  blocTest({
    build: () => new PlaceholderNameCubit(),
    act: (cubit) => cubit.toggle(),
    states: [{ isOn: true }],
  }));
