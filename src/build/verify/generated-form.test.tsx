// @vitest-environment jsdom
import { BlocProvider } from '@de-comp/runtime/react';
import { fireEvent, render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { PlaceholderNameBloc } from '../../../templates/generator/form/component/src/domain/placeholder-name-bloc';
import { PlaceholderNameWidget } from '../../../templates/generator/form/component/src/ui/placeholder-name-widget';
import { screenNameLocalization as text } from '../../../templates/generator/form/view/screen-name-localization';

const values = { name: 'Sam', email: 'sam@example.com' };

/** Renders the form as a server does, fills it in, and only then hydrates it. */
function fillBeforeHydration(save: () => Promise<void>) {
  const form = (
    <BlocProvider of={PlaceholderNameBloc} create={() => new PlaceholderNameBloc({ save }, text)}>
      <PlaceholderNameWidget />
    </BlocProvider>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(form);
  const method = container.querySelector('form')?.getAttribute('method');
  screen.getByLabelText<HTMLInputElement>('Name').value = values.name;
  screen.getByLabelText<HTMLInputElement>('Email').value = values.email;
  render(form, { container, hydrate: true });
  return { method };
}

const asksBeforeLeaving = () =>
  !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

test('before hydration, Enter loads no page and typed text is kept', async () => {
  const save = vi.fn(async () => {});
  expect(fillBeforeHydration(save).method).toBe('dialog');
  fireEvent.click(screen.getByRole('button'));
  await screen.findByText(text.saved);
  expect(save.mock.calls).toEqual([[values]]);
});

test('leaving the page asks first while a save runs, and after it has failed', async () => {
  vi.spyOn(console, 'error').mockImplementationOnce(() => {});
  fillBeforeHydration(vi.fn(async () => {}).mockRejectedValueOnce(new Error('Offline')));
  expect(asksBeforeLeaving()).toBe(false);
  fireEvent.click(screen.getByRole('button'));
  expect(asksBeforeLeaving()).toBe(true);
  await screen.findByText(text.failed);
  expect(asksBeforeLeaving()).toBe(true);
  fireEvent.click(screen.getByRole('button'));
  await screen.findByText(text.saved);
  await expect.poll(asksBeforeLeaving).toBe(false);
});
