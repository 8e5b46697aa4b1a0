// @vitest-environment jsdom
import { BlocProvider } from '@de-comp/runtime/react';
import { fakeBloc } from '@de-comp/runtime/testing';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { BasketBloc } from './basket-bloc';
import { BasketCoordinator } from './basket-coordinator';
import { BasketWidget } from './basket-widget';

// #region widget
test('the Widget sends an event, and shows a state', () => {
  const fake = fakeBloc(BasketBloc, { state: { items: 3, ordering: false } });
  render(
    <BlocProvider of={BasketBloc} value={fake.bloc}>
      <BasketWidget />
    </BlocProvider>,
  );

  fireEvent.click(screen.getByText('Order 3'));
  expect(fake.events).toEqual([{ type: 'orderPressed' }]);

  act(() => fake.emit({ items: 3, ordering: true }));
  expect(screen.getByText('Order 3')).toHaveProperty('disabled', true);
});
// #endregion

// #region coordinator
test('the Coordinator opens the order', () => {
  const fake = fakeBloc(BasketBloc, { state: { items: 0, ordering: false } });
  const open = vi.fn();
  render(
    <BlocProvider of={BasketBloc} value={fake.bloc}>
      <BasketCoordinator open={open} />
    </BlocProvider>,
  );

  fake.emitAction({ type: 'ordered', orderId: 'A-1' });
  expect(open).toHaveBeenCalledExactlyOnceWith('/orders/A-1');
});
// #endregion
