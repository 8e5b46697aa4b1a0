// @vitest-environment jsdom
import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { StandInRouter } from './stand-in-router';

const press = (name: string | RegExp) =>
  fireEvent.click(screen.getByRole('button', { name }));
const quantity = () => screen.getByLabelText('Quantity').textContent;

test("a refresh keeps the page's state, and a navigation keeps only the layout's", async () => {
  render(<StandInRouter />);
  await screen.findByText('5 in stock');
  press('One more');
  press('Add to basket');

  press(/refresh/);
  await screen.findByText('4 in stock');
  expect(quantity()).toBe('2');

  press('/teapot');
  await screen.findByText('8 in stock');
  expect(quantity()).toBe('1');
  expect(screen.getByText(/^Basket/).textContent).toBe('Basket: 2');
});
