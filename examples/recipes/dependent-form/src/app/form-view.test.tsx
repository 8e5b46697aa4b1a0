// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { FormView } from './form-view';

afterEach(() => void vi.useRealTimers());

async function answer(label: string, value: string) {
  fireEvent.change(screen.getByLabelText(label), { target: { value } });
  await act(() => vi.runAllTimersAsync());
}

test('the summary goes when an answer changes', async () => {
  vi.useFakeTimers();
  render(<FormView />);
  await act(() => vi.runAllTimersAsync());
  await answer('Country', 'Norway');
  await answer('City', 'Oslo');
  await answer('Delivery', 'To my door');
  await act(async () => fireEvent.click(screen.getByText('Confirm delivery')));
  expect(screen.queryByText('Norway, Oslo, To my door')).not.toBeNull();

  await answer('Country', 'Portugal');
  expect(screen.queryByText('Norway, Oslo, To my door')).toBeNull();
});
