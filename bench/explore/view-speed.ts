// Times 100 of the orders of four searches on a screen with 20 results, in jsdom.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { writeHeapSnapshot } from 'node:v8';
import { restartable } from '@de-comp/runtime';
import { BlocProvider, useBloc, useBlocState } from '@de-comp/runtime/react';
import { createControl, exploreBloc, type Control } from '@de-comp/runtime/testing';
import { exploreView, type ExploreViewOptions } from '@de-comp/runtime/testing/react';
import { act, cleanup, fireEvent, getByLabelText, render } from '@testing-library/react';
import { createElement as h, useState, type ReactElement } from 'react';
import {
  cities,
  SearchBloc,
  typing,
} from '../../packages/runtime/src/testing/explore/test-support/planted-faults.ts';
import { sumHeaps, type Heap } from '../heap.ts';
import { interleavedMedians } from '../statistics.ts';
import type { Figures } from '../targets.ts';
import { recordOrders, timed, type Order } from './speed.ts';
import type { HeapGrowth } from './targets.ts';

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

async function runByHand(order: Order, byHand: typeof steps): Promise<void> {
  const control = createControl();
  const { container } = render(screenFor(control(cities)));
  let stepCount = 0;
  for (const move of order) {
    if (move === 'step') byHand[stepCount++]!(container);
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
        for (const order of orders) await runByHand(order, steps);
      }),
    },
    5,
  );
}

/** How the heap grows from the 500th to the 2,000th order of six searches. */
export async function measureViewHeap(isByHand: boolean): Promise<HeapGrowth> {
  const queries = ['L', 'Li', 'Lis', 'Lisb', 'Lisbo', 'Lisbon'];
  const [first, last] = [500, 2000];
  const files: string[] = [];
  let count = 0;
  function beforeOrder(): void {
    // It collects garbage first.
    if ([first, last].includes(++count))
      files.push(writeHeapSnapshot(`.cache/bench/explore-${count}.heapsnapshot`));
  }

  if (isByHand) {
    const orders = await recordOrders(last, (record) =>
      exploreBloc({
        build: (control) => new SearchBloc(record(control), restartable()),
        steps: typing(...queries),
        limit: last,
      }),
    );
    for (const order of orders) {
      beforeOrder();
      await runByHand(order, stepsFor(...queries));
    }
  } else {
    await exploreView({
      render: (control) => (beforeOrder(), scenario.render(control)),
      steps: stepsFor(...queries),
      verify,
      limit: last,
    });
  }

  const [before, after] = files.map((file) => sumHeaps([JSON.parse(readFileSync(file, 'utf8'))]));
  const growthOf = (part: keyof Heap): number =>
    Math.round(((after![part] - before![part]) * 1000) / (last - first));
  return { data: growthOf('dataKb'), code: growthOf('codeKb') };
}
