import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MadeUpServer } from './made-up-server';
import { PackingBloc, shownItems } from './packing/packing-bloc';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function start() {
  const server = new MadeUpServer();
  const bloc = new PackingBloc(server);
  bloc.add({ type: 'initialize' });
  const tick = (name: string, isPacked = true) =>
    bloc.add({ type: 'ticked', item: { name, isPacked } });
  const packed = () =>
    shownItems(bloc.state).flatMap(({ name, isPacked }) => (isPacked ? name : []));
  return { server, bloc, tick, packed };
}

test('ticks show at once, and only the refused one is taken back', async () => {
  const { server, bloc, tick, packed } = start();
  server.setRefusesNext(true);
  tick('Head torch');
  tick('Flask');
  expect(packed()).toEqual(['Raincoat', 'Head torch', 'Flask']);

  await vi.advanceTimersToNextTimerAsync();
  expect(packed()).toEqual(['Raincoat', 'Flask']);

  await vi.runAllTimersAsync();
  expect(bloc.state).toEqual({
    confirmed: server.state.stored,
    pending: [],
    refused: ['Head torch'],
  });
  expect(packed()).toEqual(['Raincoat', 'Flask']);
});

test('quick changes to one item never flicker, and the last one wins', async () => {
  const { server, bloc, tick, packed } = start();
  server.setRefusesNext(true);
  tick('Flask');
  tick('Flask', false);
  tick('Flask');
  const seen = new Set<boolean>();
  bloc.subscribe(() => seen.add(packed().includes('Flask')));

  await vi.runAllTimersAsync();
  expect(seen).toEqual(new Set([true]));
  expect(server.state.stored.at(-1)).toEqual({ name: 'Flask', isPacked: true });
  expect(bloc.state.refused).toEqual([]);
});
