// @vitest-environment jsdom
import { fireEvent, render, screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

test('child and parent talk through the Coordinator, and each View has its own pair', async () => {
  render(<App />, { reactStrictMode: true });
  const bakery = within(screen.getByLabelText('The bakery'));
  const bookshop = within(screen.getByLabelText('The bookshop'));

  fireEvent.click(bakery.getByLabelText('4 of 5'));
  expect(bakery.getByText('Send')).toHaveProperty('disabled', false);
  expect(bookshop.getByText('Send')).toHaveProperty('disabled', true);

  fireEvent.click(bookshop.getByLabelText('2 of 5'));
  fireEvent.click(bakery.getByText('Send'));
  await bakery.findByText('Sent 4 of 5. Thank you.');
  expect(bakery.queryAllByText('★')).toHaveLength(0);
  expect(bookshop.queryAllByText('★')).toHaveLength(2);
});
