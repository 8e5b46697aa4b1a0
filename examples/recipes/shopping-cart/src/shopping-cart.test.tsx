// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { SampleShop } from './app/sample-shop';
import { ShopView } from './app/shop-view';

afterEach(() => void vi.useRealTimers());

const press = (...names: string[]) =>
  names.forEach((name) => fireEvent.click(screen.getByRole('button', { name })));
const total = () => screen.getByRole('status').textContent;

test('the shelf and the cart stay in step, within the stock', () => {
  render(<ShopView shop={new SampleShop()} />);
  press('Add Mug', 'Mug: one more', 'Add Mug', 'Add Filters');
  expect(total()).toBe('Total €36.50');
  expect(screen.queryByText('None left')).not.toBeNull();

  press('Filters: one fewer');
  expect(total()).toBe('Total €32.40');
  expect(document.activeElement).toBe(screen.getByText('Your cart'));
});

test('orders once, keeps what was added meanwhile, and keeps the cart on failure', async () => {
  vi.useFakeTimers();
  render(<ShopView shop={new SampleShop()} />);
  press('Add Coffee', 'Check out', 'Placing your order…', 'Add Filters');
  await act(() => vi.runAllTimersAsync());
  expect(screen.queryByText('Order A-1001 is on its way.')).not.toBeNull();
  expect(screen.queryByRole('alert')).toBeNull();
  expect(total()).toBe('Total €4.10');

  press('Check out');
  await act(() => vi.runAllTimersAsync());
  expect(screen.getByRole('alert').textContent).toContain('did not go through');
  expect(screen.queryByText(/on its way/)).toBeNull();
  expect(total()).toBe('Total €4.10');
});

test('the second click of a double click counts only on the same button', () => {
  const click = (name: string, detail: number) =>
    fireEvent.click(screen.getByRole('button', { name }), { detail });
  render(<ShopView shop={new SampleShop()} />);
  press('Add Coffee', 'Add Coffee', 'Add Mug');
  click('Coffee: one fewer', 1);
  click('Coffee: one fewer', 2);
  click('Mug: one fewer', 3);
  expect(total()).toBe('Total €16.20');
});
