// Times 100 of the orders of four searches on a screen with 20 results, in jsdom.
import assert from 'node:assert/strict';
import { restartable } from '@de-comp/runtime';
import { BlocProvider, useBloc, useBlocState } from '@de-comp/runtime/react';
import { createControl, type Control } from '@de-comp/runtime/testing';
import { exploreView, type ExploreViewOptions } from '@de-comp/runtime/testing/react';
import { act, cleanup, fireEvent, getByLabelText, render } from '@testing-library/react';
import { createElement as h, useState, type ReactElement } from 'react';
import {
  cities,
  SearchBloc,
  typing,
} from '../../packages/runtime/src/testing/explore/test-support/planted-faults.ts';
import { interleavedMedians } from '../statistics.ts';
import type { Figures } from '../targets.ts';
import { recordOrders, timed, type Order } from './speed.ts';

const limit = 100;

function Search(): ReactElement {
  const bloc = useBloc(SearchBloc);
  const found = useBlocState(SearchBloc);
  const [query, setQuery] = useState('');
  function onChange({ target }: { target: { value: string } }): void {
    setQuery(target.value);
    typing(target.value)[0]!(bloc);
  }
  const rows = Array.from({ length: found ? 20 : 0 }, (_, key) =>
    h('li', { key, className: 'result' }, h('a', { href: `/cities/${key}` }, found)),
  );
  return h(
    'main',
    null,
    h('input', { 'aria-label': 'City', value: query, onChange }),
    h('ul', null, rows),
  );
}

const screenFor = (repository: typeof cities): ReactElement =>
  h(
    BlocProvider,
    { of: SearchBloc, create: () => new SearchBloc(repository, restartable()) },
    h(Search),
  );

const stepsFor = (...queries: string[]): ((container: HTMLElement) => unknown)[] =>
  queries.map(
    (value) => (container) =>
      fireEvent.change(getByLabelText(container, 'City'), { target: { value } }),
  );

const steps = stepsFor('L', 'Li', 'Lis', 'Lisbon');
const verify = (container: HTMLElement): void =>
  assert.equal(container.querySelector('a')?.textContent, 'cities for Lisbon');
const scenario: ExploreViewOptions = {
  render: (control: Control) => screenFor(control(cities)),
  steps,
  verify,
  limit,
};

async function runByHand(order: Order): Promise<void> {
  const control = createControl();
  const { container } = render(screenFor(control(cities)));
  let stepCount = 0;
  for (const move of order) {
    if (move === 'step') steps[stepCount++]!(container);
    else await act(() => control.calls[move]!.release());
  }
  verify(container);
  cleanup();
}

export async function timeViewOrders(): Promise<Figures> {
  const orders = await recordOrders(limit, (record) =>
    exploreView({ ...scenario, render: (control) => screenFor(record(control)) }),
  );
  return interleavedMedians(
    {
      exploreView: timed(async () => assert.equal((await exploreView(scenario)).orders, limit)),
      'Testing Library': timed(async () => {
        for (const order of orders) await runByHand(order);
      }),
    },
    5,
  );
}

/** The live heap in MB, as one exploration of six searches reaches its 500th and 2,000th order. */
export async function measureViewHeap(): Promise<Figures> {
  const figures: Figures = {};
  let count = 0;
  await exploreView({
    ...scenario,
    steps: stepsFor('L', 'Li', 'Lis', 'Lisb', 'Lisbo', 'Lisbon'),
    limit: 2000,
    verify() {
      if (![500, 2000].includes(++count)) return;
      gc!();
      figures[count] = Number((process.memoryUsage().heapUsed / 1e6).toFixed(1));
    },
  });
  return figures;
}
