// @vitest-environment jsdom
import { act } from '@testing-library/react';
import { Suspense, use, useEffect, useState, type ReactNode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { Cubit, localized } from '../index.js';
import { memoryStorage, persist, type StateStorage } from '../persistence/index.js';
import { gate, OpenCubit } from '../test-support/blocs.js';
import { BlocBuilder, BlocProvider, useBloc, useBlocState, useLocalization } from './index.js';

class LanguageCubit extends OpenCubit<string> {
  constructor(storage: StateStorage) {
    super('en');
    persist(this, { key: 'language', version: 1, storage, schema: v.string() });
  }
}
class TitleCubit extends Cubit<null, never, { title: string }> {}

function App({
  storage = memoryStorage(),
  children,
}: {
  storage?: StateStorage;
  children: ReactNode;
}) {
  const [language] = useState(() => new LanguageCubit(storage));
  const create = () =>
    new TitleCubit(null, { localization: localized(language, (title) => ({ title })) });
  return (
    <BlocProvider of={LanguageCubit} value={language}>
      <BlocProvider of={TitleCubit} create={create} lazy={false}>
        {children}
      </BlocProvider>
    </BlocProvider>
  );
}

const Text = () => (
  <p>
    {useBlocState(LanguageCubit)} {useLocalization(TitleCubit).title}{' '}
    <BlocBuilder of={LanguageCubit} buildWhen={() => true}>
      {(code) => code}
    </BlocBuilder>
  </p>
);

async function hydrate(html: string, app: ReactNode) {
  const container = document.createElement('div');
  container.innerHTML = html;
  const mismatches: unknown[] = [];
  const root = await act(async () =>
    hydrateRoot(container, app, { onRecoverableError: (error) => mismatches.push(error) }),
  );
  onTestFinished(() => act(() => root.unmount()));
  return { container, mismatches };
}

test('requests share no state', () => {
  const page = (code: string) =>
    renderToString(
      <BlocProvider of={OpenCubit<string>} create={() => new OpenCubit(code)}>
        <BlocBuilder of={OpenCubit<string>}>{(state) => state}</BlocBuilder>
      </BlocProvider>,
    );
  expect([page('de'), page('ar')]).toEqual(['de', 'ar']);
});

test("a restored state hydrates as the server's, then shows", async () => {
  const storage = memoryStorage({ language: '{"format":1,"version":1,"state":"de"}' });
  const { container, mismatches } = await hydrate(
    renderToString(
      <App>
        <Text />
      </App>,
    ),
    <App storage={storage}>
      <Text />
    </App>,
  );
  expect([container.textContent, mismatches]).toEqual(['de de de', []]);
});

test('a part that hydrates after the state has changed still matches', async () => {
  const code = gate();
  function Switcher() {
    const language = useBloc(LanguageCubit);
    useBloc(TitleCubit);
    useEffect(() => language.set('ar'), [language]);
    return null;
  }
  const Late = ({ until }: { until?: Promise<void> }) => (until && use(until), (<Text />));
  const page = (until?: Promise<void>) => (
    <App>
      <Switcher />
      <Suspense>
        <Late until={until} />
      </Suspense>
    </App>
  );
  const { container, mismatches } = await hydrate(renderToString(page()), page(code.promise));
  await act(async () => code.open());
  expect([container.textContent, mismatches]).toEqual(['ar ar ar', []]);
});
