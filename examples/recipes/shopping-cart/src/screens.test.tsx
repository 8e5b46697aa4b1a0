// @vitest-environment jsdom
import type { Control } from '@de-comp/runtime/testing';
import { exploreView } from '@de-comp/runtime/testing/react';
import { fireEvent, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { SampleShop } from './app/sample-shop';
import { ShopView } from './app/shop-view';

/** An app in which the user can leave the shop. */
function App({ shop }: { shop: SampleShop }) {
  const [isAway, setIsAway] = useState(false);
  return (
    <>
      <button onClick={() => setIsAway(!isAway)}>{isAway ? 'Return' : 'Leave'}</button>
      {!isAway && <ShopView shop={shop} />}
    </>
  );
}

const press = (text: string | RegExp) => () => fireEvent.click(screen.getByText(text));
const checkOut = press(/^Check out|^Placing/);
const orderAndReturn = [
  () => {
    fireEvent.click(screen.getByText('Mug', { selector: 'button *' }));
    checkOut();
  },
  press('Leave'),
  press('Return'),
];

const options = {
  render: (control: Control) => <App shop={new SampleShop(control(async () => {}))} />,
  failWith: () => Promise.reject(new Error('offline')),
};

test('an order that fails after the user has left is told on their return', () =>
  exploreView({
    ...options,
    steps: orderAndReturn,
    verify(page, { failedCalls }) {
      const hasFailed = failedCalls.length > 0;
      expect(page.textContent).toContain(hasFailed ? 'Total €16.20' : 'Total €0.00');
      expect(page.textContent.includes('did not go through')).toBe(hasFailed);
    },
  }));

test('checking out again after returning never pays twice', () =>
  exploreView({
    ...options,
    steps: [...orderAndReturn, checkOut],
    verify(page, { calls, failedCalls }) {
      expect(calls.length - failedCalls.length).toBeLessThanOrEqual(1);
      expect(page.textContent).not.toContain('Placing');
    },
  }));
