import { blocTest } from '@de-comp/runtime/testing';
import { of, throwError } from 'rxjs';
import { test } from 'vitest';
import type { PlaceholderNameLocalization } from '../localization/placeholder-name-localization';
import { PlaceholderNameBloc } from './placeholder-name-bloc';

const text: PlaceholderNameLocalization = {
  title: 'Title',
  loading: 'Loading',
  failed: 'Failed',
  retry: 'Retry',
};
const items = [{ id: 'a', label: 'A' }];
const offline = new Error('Offline');

test('shows the items of its repository', () =>
  blocTest({
    build: () => new PlaceholderNameBloc({ items: () => of(items) }, text),
    act: (bloc) => bloc.add({ type: 'initialize' }),
    states: [{ status: 'loading' }, { status: 'ready', items }],
  }));

test('shows a failure when the repository fails', () =>
  blocTest({
    build: () => new PlaceholderNameBloc({ items: () => throwError(() => offline) }, text),
    act: (bloc) => bloc.add({ type: 'initialize' }),
    states: [{ status: 'loading' }, { status: 'failed' }],
    errors: [offline],
  }));

test('tells the app which item was chosen', () =>
  blocTest({
    build: () => new PlaceholderNameBloc({ items: () => of(items) }, text),
    act: (bloc) => bloc.add({ type: 'itemPressed', id: 'a' }),
    actions: [{ type: 'itemChosen', id: 'a' }],
  }));
