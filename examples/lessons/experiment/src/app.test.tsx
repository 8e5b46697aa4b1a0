// @vitest-environment jsdom
import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

const choices = () => screen.findAllByText(/^(Ramen|Tacos|Falafel)$/);
const firstChoice = async () => (await choices())[0]!.textContent;

test('each variant has its order, and is counted once for each showing and vote', async () => {
  render(<App />, { reactStrictMode: true });
  expect(await firstChoice()).toBe('Ramen');

  fireEvent.click(screen.getByText('reversed'));
  expect(await firstChoice()).toBe('Falafel');
  fireEvent.click(screen.getByText('Tacos'));
  await screen.findByText('29 votes');

  await waitFor(() =>
    expect(screen.getByRole('log').textContent.split('\n')).toEqual([
      'poll_shown  control',
      'poll_shown  reversed',
      'poll_voted  reversed  Tacos',
    ]),
  );
});
