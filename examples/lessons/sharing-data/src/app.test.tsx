// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

test('both components follow the repository, also one that mounts later', async () => {
  render(<App />, { reactStrictMode: true });
  fireEvent.click(await screen.findByLabelText('Frankenstein'));
  await screen.findByText('2 of 3');

  fireEvent.click(screen.getByText('Unmount progress'));
  fireEvent.click(screen.getByText('Finish Kokoro elsewhere'));
  expect(screen.getByLabelText('Kokoro')).toHaveProperty('checked', true);

  fireEvent.click(screen.getByText('Mount progress'));
  await screen.findByText('3 of 3');
});
