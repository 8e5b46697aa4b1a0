// @vitest-environment jsdom
import { act } from '@testing-library/react';
import type { ReactElement } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import * as v from 'valibot';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Bloc } from '../index.js';
import { BlocProvider, useBlocState } from '../react/index.js';
import { memoryStorage, persist, type StateStorage } from './index.js';

type Seed = { type: 'initialize'; title: string; unit?: string; storage?: StateStorage };

class PageBloc extends Bloc<Seed, { title: string; unit: string }> {
  constructor(title = '') {
    super({ title, unit: 'km' });
    this.on('initialize', ({ title, unit, storage }, { emit }) => {
      if (storage) persisted(this, storage);
      emit({ title, unit: unit ?? this.state.unit });
    });
  }
}

function persisted(bloc: PageBloc, storage: StateStorage) {
  persist(bloc, {
    key: 'unit',
    version: 1,
    storage,
    schema: v.string(),
    select: ({ unit }) => unit,
    merge: (unit, state) => ({ ...state, unit }),
  });
  return bloc;
}

function seeded(bloc: PageBloc, seed?: Partial<Seed>) {
  bloc.add({ type: 'initialize', title: 'Oslo', ...seed });
  return bloc;
}

function Text({ of = PageBloc }: { of?: typeof PageBloc | PageBloc }) {
  const { title, unit } = useBlocState(of);
  return <p>{`${title} in ${unit}`}</p>;
}

const providers: [string, (build: () => PageBloc) => ReactElement][] = [
  ['a factory', (build) => <BlocProvider of={PageBloc} create={build} children={<Text />} />],
  ['a value', (build) => <BlocProvider of={PageBloc} value={build()} children={<Text />} />],
  ['an instance with no provider', (build) => <Text of={build()} />],
];

describe.each(providers)('from %s', (_, page) => {
  test.each<[string, (storage: StateStorage) => PageBloc]>([
    ['its constructor', (storage) => persisted(new PageBloc('Oslo'), storage)],
    ['an event before persist', (storage) => persisted(seeded(new PageBloc()), storage)],
    ['an event after persist', (storage) => seeded(persisted(new PageBloc(), storage))],
    ['the handler that calls persist', (storage) => seeded(new PageBloc(), { storage })],
  ])(
    'a bloc seeded by %s hydrates as on the server, then shows what was stored',
    async (_, build) =>
      expect(await hydrate((storage) => page(() => build(storage)))).toEqual([
        'Oslo in km',
        'Oslo in miles',
      ]),
  );
});

test('a seed that happens to equal what was stored still matches', async () => {
  const page = (storage: StateStorage) =>
    providers[0]![1](() => seeded(persisted(new PageBloc('Oslo'), storage), { unit: 'miles' }));
  expect(await hydrate(page)).toEqual(['Oslo in miles', 'Oslo in miles']);
});

/** Returns the server's text and the browser's. It fails on a mismatch. */
async function hydrate(page: (storage: StateStorage) => ReactElement) {
  const container = document.createElement('div');
  container.innerHTML = renderToString(page(memoryStorage()));
  const serverText = container.textContent;
  const text = '{"format":1,"version":1,"state":"miles"}';
  const storage = memoryStorage({ unit: text });
  const mismatches: unknown[] = [];
  const root = await act(async () =>
    hydrateRoot(container, page(storage), {
      onRecoverableError: (error) => mismatches.push(error),
    }),
  );
  onTestFinished(() => act(() => root.unmount()));
  expect([mismatches, storage.getItem('unit')]).toEqual([[], text]);
  return [serverText, container.textContent];
}
