// @vitest-environment jsdom
import { BlocProvider } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { EditBloc } from '../domain/edit-bloc';
import type { EditState } from '../domain/edit-state';
import { text } from '../test-support/text';
import { EditWidget } from './edit-widget';

afterEach(cleanup);

const draft = { id: 'a', title: '', description: '' };

function show(state: EditState) {
  const fake = fakeBloc(EditBloc, { state, localization: text });
  render(
    <BlocProvider of={EditBloc} value={fake.bloc}>
      <EditWidget />
    </BlocProvider>,
  );
  return fake;
}

test('turns each control into its event', () => {
  const fake = show({ status: 'editing', draft });
  fireEvent.change(screen.getByLabelText('Title'), { target: { value: 'Milk' } });
  fireEvent.change(screen.getByLabelText('Description'), { target: { value: 'Oat' } });
  fireEvent.click(screen.getByText('Save'));
  fireEvent.click(screen.getByText('Cancel'));
  expect(fake.events).toEqual([
    { type: 'titleChanged', title: 'Milk' },
    { type: 'descriptionChanged', description: 'Oat' },
    { type: 'submitted' },
    { type: 'cancelled' },
  ]);
});

test.each([
  ['a plain Enter', { keyCode: 13 }, true],
  ['Enter during composition', { isComposing: true }, false],
  ['Enter just after composition, as Safari sends it', { keyCode: 229 }, false],
])('%s', (_, details, reachesForm) => {
  show({ status: 'editing', draft });
  const title = screen.getByLabelText('Title');
  expect(fireEvent.keyDown(title, { key: 'Enter', ...details })).toBe(reachesForm);
});

test('says that it is saving', () => {
  show({ status: 'saving', draft });
  expect(screen.getByText('Saving').getAttribute('aria-live')).toBe('polite');
});

test('ties the blank-title message to its field', () => {
  show({ status: 'titleBlank', draft });
  expect(screen.getByRole('textbox', { description: 'Blank' })).toBe(
    screen.getByLabelText('Title'),
  );
});
