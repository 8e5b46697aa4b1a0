import { exploreBloc } from '@de-comp/runtime/testing';
import { BehaviorSubject, of } from 'rxjs';
import { expect, test } from 'vitest';
import { cartText, shelfText } from './app/english';
import { CartBloc } from './cart/cart-bloc';
import { ShelfBloc } from './shelf/shelf-bloc';

const tea = { id: 'tea', name: 'Tea', cents: 300 };
const checkOut = (bloc: CartBloc) => bloc.add({ type: 'checkedOut' });

test('a double click orders once, even if the stream of lines lags behind', () =>
  exploreBloc({
    build(control) {
      const lines = new BehaviorSubject([{ ...tea, quantity: 1, stock: 5 }]);
      const server = control({ lines: () => lines, order: async () => {} });
      async function order() {
        await server.order();
        lines.next([]);
        return { orderId: '1' };
      }
      return new CartBloc(
        { lines: server.lines, order, change() {}, unfinishedOrder: () => undefined },
        cartText,
      );
    },
    steps: [(bloc) => bloc.add({ type: 'initialize' }), checkOut, checkOut],
    // The stream never fails, by its contract.
    failWith: ({ method }) =>
      method === 'order' ? Promise.reject(new Error('offline')) : [],
    verify({ state }, { actions }) {
      expect(actions.length).toBeLessThanOrEqual(1);
      expect(state.status).not.toBe('ordering');
    },
  }));

test('the shelf ends with the latest stock, in every order', () =>
  exploreBloc({
    build(control) {
      const products = () => of([{ ...tea, left: 5 }], [{ ...tea, left: 4 }]);
      return new ShelfBloc(control({ products, change() {} }), shelfText);
    },
    steps: [
      (bloc) => bloc.add({ type: 'initialize' }),
      (bloc) => bloc.add({ type: 'initialize' }),
    ],
    verify: ({ state }) => expect(state[0]?.left).toBe(4),
  }));
