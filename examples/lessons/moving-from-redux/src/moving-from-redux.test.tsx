// @vitest-environment jsdom
import { act, fireEvent, render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { Provider } from 'react-redux';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { App } from './app/app';
import { MadeUpServer } from './app/made-up-server';
import { api, createStore } from './app/store';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const wait = (ms = 1200) => act(() => vi.advanceTimersByTimeAsync(ms));
const button = (name: string) => screen.getAllByRole('button', { name })[0]!;
const isPressed = (name: string) => button(name).getAttribute('aria-pressed');
const shown = () => document.body.textContent;

async function open({ isDown = false } = {}) {
  const server = Object.assign(new MadeUpServer(), { isDown });
  const requests = vi.spyOn(server, 'tools');
  const store = createStore(server);
  render(
    <StrictMode>
      <Provider store={store}>
        <App onServerDown={(isDown) => (server.isDown = isDown)} />
      </Provider>
    </StrictMode>,
  );
  await wait();
  return { store, server, requests };
}

async function press(element: HTMLElement) {
  fireEvent.click(element);
  await wait();
}

test('the bloc requests the entry once, and both sides show it', async () => {
  const { requests } = await open();

  expect(requests).toHaveBeenCalledTimes(1);
  expect(shown()).toContain('3 on the shelf');
  expect(shown()).toContain('6 left');
});

test('a star that is set on either side shows on the other', async () => {
  await open();

  await press(button('Star Ladder'));
  expect(isPressed('ladder')).toBe('true');
  await press(button('ladder'));
  expect(isPressed('Star Ladder')).toBe('false');
});

test('the entry stays while the bloc watches it, and goes afterwards', async () => {
  const { store, requests } = await open();
  await wait(120_000);
  expect(shown()).toContain('3 on the shelf');
  expect(requests).toHaveBeenCalledTimes(1);

  await press(screen.getByLabelText('Mounted'));
  await wait(3000);
  expect(store.getState().api.queries).toEqual({});
});

test('a quick return finds the entry in the cache', async () => {
  const { requests } = await open();
  await press(screen.getByLabelText('Mounted'));
  fireEvent.click(screen.getByLabelText('Mounted'));
  await wait(0);

  expect(shown()).toContain('3 on the shelf');
  expect(requests).toHaveBeenCalledTimes(1);
});

test("the bloc's write refreshes both sides, and its Action reaches the store", async () => {
  await open();
  await press(button('Borrow'));

  expect(shown()).not.toContain('3 on the shelf');
  expect(shown()).toContain('5 left');
  expect(shown()).toContain('Drill borrowed.');
});

test('a mutation from the Redux side refreshes the bloc', async () => {
  const { store } = await open();
  act(() => void store.dispatch(api.endpoints.borrow.initiate('ladder')));
  await wait();

  expect(shown()).toContain('All lent out');
});

test('a failed refetch keeps the tools, and a failed write has no Action', async () => {
  await open();
  await press(screen.getByLabelText('Server down'));
  await press(button('Borrow'));

  expect(shown()).toContain('Could not load');
  expect(shown()).toContain('Not confirmed');
  expect(shown()).toContain('2 on the shelf');
  expect(shown()).not.toContain('borrowed');
});

test('after a failed first load, an invalidation loads the tools', async () => {
  const { server } = await open({ isDown: true });
  expect(shown()).toContain('Could not load');

  server.isDown = false;
  await press(button('Invalidate'));
  expect(shown()).toContain('3 on the shelf');
  expect(shown()).not.toContain('Could not load');
});

test('after a reset of the cache, only a new bloc loads again', async () => {
  const { store } = await open();
  act(() => void store.dispatch(api.util.resetApiState()));
  await wait();
  expect(shown()).toContain('Loading…');

  await press(screen.getByLabelText('Mounted'));
  await press(screen.getByLabelText('Mounted'));
  expect(shown()).toContain('3 on the shelf');
});
