import { blocTest } from '@de-comp/runtime/testing';
import { test } from 'vitest';
import type { PlaceholderNameLocalization } from '../localization/placeholder-name-localization';
import { PlaceholderNameBloc } from './placeholder-name-bloc';

const text: PlaceholderNameLocalization = {
  title: 'Title',
  name: 'Name',
  email: 'Email',
  required: 'Required',
  notAnEmail: 'Not an email address',
  submit: 'Save',
  saving: 'Saving',
  saved: 'Saved',
  failed: 'Failed',
};
const values = { name: 'Sam', email: 'sam@example.com' };
const offline = new Error('Offline');

test('shows errors on submit, and updates them on each edit', () =>
  blocTest({
    build: () => new PlaceholderNameBloc({ save: async () => {} }, text),
    seed: { status: 'editing', values: { name: '', email: 'sam' }, errors: {} },
    act: (bloc) => {
      bloc.add({ type: 'submitted' });
      bloc.add({ type: 'edited', field: 'name', value: 'Sam' });
    },
    states: [
      {
        status: 'editing',
        values: { name: '', email: 'sam' },
        errors: { name: 'required', email: 'notAnEmail' },
      },
      { status: 'editing', values: { name: 'Sam', email: 'sam' }, errors: { email: 'notAnEmail' } },
    ],
  }));

test('saves once on a double click, and tells the app', () =>
  blocTest({
    build: () => new PlaceholderNameBloc({ save: async () => {} }, text),
    seed: { status: 'editing', values, errors: {} },
    act: (bloc) => {
      bloc.add({ type: 'submitted' });
      bloc.add({ type: 'submitted' });
    },
    actions: [{ type: 'saved', values }],
  }));

test('keeps what was typed when saving fails', () =>
  blocTest({
    build: () => new PlaceholderNameBloc({ save: () => Promise.reject(offline) }, text),
    seed: { status: 'editing', values, errors: {} },
    act: (bloc) => bloc.add({ type: 'submitted' }),
    states: [
      { status: 'saving', values, errors: {} },
      { status: 'failed', values, errors: {} },
    ],
    errors: [offline],
  }));
