// @vitest-environment jsdom
import { act, render } from '@testing-library/react';
import {
  Activity,
  startTransition,
  StrictMode,
  Suspense,
  use,
  useLayoutEffect,
  useState,
  type ReactNode,
} from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { BehaviorSubject } from 'rxjs';
import * as v from 'valibot';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { Bloc, observeBlocs, restartable } from '../index.js';
import { memoryStorage, persist } from '../persistence/index.js';
import { gate, microtasks } from '../test-support/blocs.js';
import {
  BlocBuilder,
  BlocProvider,
  useActions,
  useBloc,
  useBlocState,
  View,
  viewContract,
} from './index.js';

type Event =
  | { type: 'initialize'; id: string; filter?: { tags: string[]; since: Date } }
  | { type: 'marked' }
  | { type: 'saved'; reply: Promise<void> };

let articles: Record<string, BehaviorSubject<string>>;
let sent: [bloc: ArticleBloc, id: string][];
let onScreen: ArticleBloc;
/** What a router's layout effect finds in the page when it restores the scroll position. */
let commits: (string | null)[];

class ArticleBloc extends Bloc<Event, { text: string; mark: string }, { type: 'done' }> {
  constructor() {
    super({ text: 'loading', mark: '' });
    this.on(
      'initialize',
      async ({ id }, { emit, forEach }) => {
        sent.push([this, id]);
        emit({ ...this.state, text: 'loading' });
        const cached = articles[id];
        if (cached) await forEach(cached, (text) => ({ ...this.state, text }));
        else emit({ ...this.state, text: await Promise.resolve(`fetched ${id}`) });
      },
      { transformer: restartable() },
    );
    this.on('marked', (_, { emit }) => emit({ ...this.state, mark: '*' }));
    this.on('saved', async ({ reply }, { emit, emitAction }) => {
      await reply;
      emit({ ...this.state, mark: '!' });
      emitAction({ type: 'done' });
    });
  }
}

const contract = viewContract({ article: ArticleBloc });
const received = () => sent.filter(([bloc]) => bloc === onScreen).map(([, id]) => id);
const followed = () => Object.keys(articles).filter((id) => articles[id]!.observed);
const pass = (ms: number) => act(() => vi.advanceTimersByTimeAsync(ms));
const forever = new Promise<never>(() => {});
const Suspending = () => use(forever);

function Widget() {
  const bloc = useBloc(ArticleBloc);
  const { text, mark } = useBlocState(ArticleBloc);
  useLayoutEffect(() => void (onScreen = bloc));
  return text + mark;
}
const widget = <Widget />;

function Page(props: { id?: string; create?: () => ArticleBloc; children?: ReactNode }) {
  const { id, create = () => new ArticleBloc(), children } = props;
  useLayoutEffect(() => void commits.push(document.body.textContent), [id]);
  const filter = { tags: ['new'], since: new Date(0) };
  return (
    <View
      contract={contract}
      blocs={{ article: create }}
      initialize={{ article: id === undefined ? undefined : { id, filter } }}
    >
      {widget}
      {children}
    </View>
  );
}

beforeEach(() => {
  vi.useFakeTimers();
  articles = { a: new BehaviorSubject('A'), b: new BehaviorSubject('B') };
  sent = [];
  commits = [];
  const logged = vi.spyOn(console, 'error');
  onTestFinished(() => logged.mockRestore());
});
afterEach(() => {
  vi.useRealTimers();
  expect(console.error).not.toHaveBeenCalled();
});

test.each([false, true])(
  'each first commit has the cached data (StrictMode: %s)',
  async (strict) => {
    const app = render(<Page id="a" />, { reactStrictMode: strict });
    const first = onScreen;
    act(() => first.add({ type: 'marked' }));
    app.rerender(<Page id="b" />);
    await act(async () => startTransition(() => app.rerender(<Page id="a" />)));
    expect(commits.slice(strict ? 1 : 0)).toEqual(['A', 'B*', 'A*']);
    expect([onScreen, received(), followed()]).toEqual([first, ['a', 'b', 'a'], ['a']]);

    await pass(5000);
    act(() => articles.a!.next('A2'));
    expect(app.container.textContent).toBe('A2*');
    app.unmount();
    await microtasks();
    expect(sent.filter(([bloc]) => !bloc.isClosed)).toEqual([]);
  },
);

test('every way of reading the state agrees in that commit', () => {
  const ByInstance = () => useBlocState(useBloc(ArticleBloc), ({ text }) => text);
  const readers = (
    <>
      <ByInstance />
      <BlocBuilder of={ArticleBloc}>{({ text }) => text}</BlocBuilder>
      <BlocBuilder of={ArticleBloc} buildWhen={(_, { text }) => text !== 'loading'}>
        {({ text }) => text}
      </BlocBuilder>
    </>
  );
  const app = render(<Page id="a">{readers}</Page>);
  app.rerender(<Page id="b">{readers}</Page>);
  expect([...commits, app.container.textContent]).toEqual(['AAAA', 'BBBB', 'BBBB']);
});

test('observers hear of one bloc, and of each event once', () => {
  const heard: string[] = [];
  const hear = (what: string) => () => void heard.push(what);
  onTestFinished(
    observeBlocs({ onCreate: hear('create'), onEvent: hear('event'), onClose: hear('close') }),
  );
  render(<Page id="a" />).rerender(<Page id="b" />);
  expect(heard).toEqual(['create', 'event', 'event']);
});

test('an equal literal is not sent again, and undefined is not sent', () => {
  const app = render(<Page />);
  expect(sent).toEqual([]);
  app.rerender(<Page id="a" />);
  app.rerender(<Page id="a" />);
  expect([app.container.textContent, sent.length]).toEqual(['A', 1]);
});

test('a handler that waits for a promise runs once for each value', async () => {
  const app = render(<Page id="x" />, { wrapper: StrictMode });
  await act(microtasks);
  app.rerender(<Page id="y" />);
  expect(app.container.textContent).toBe('loading');
  await act(microtasks);
  expect([app.container.textContent, sent.map(([, id]) => id)]).toEqual(['fetched y', ['x', 'y']]);
});

test('a mount that React discards leaves nothing open', async () => {
  await act(async () =>
    render(
      <Suspense>
        <Page id="a">
          <Suspending />
        </Page>
      </Suspense>,
    ),
  );
  expect(followed()).toEqual(['a']);
  await pass(1000);
  expect([followed(), sent.filter(([bloc]) => !bloc.isClosed)]).toEqual([[], []]);
});

test('a change that React discards reaches neither the screen, the bloc nor its storage', async () => {
  const storage = memoryStorage();
  const stored = vi.spyOn(storage, 'setItem');
  const create = () => {
    const bloc = new ArticleBloc();
    const schema = v.object({ text: v.string(), mark: v.string() });
    persist(bloc, { key: 'article', version: 1, storage, schema });
    return bloc;
  };
  let go: (id: string) => void;
  function App() {
    const [id, setId] = useState('a');
    useLayoutEffect(() => void (go = setId));
    return (
      <Suspense>
        <Page id={id} create={create}>
          {id === 'b' && <Suspending />}
        </Page>
      </Suspense>
    );
  }
  const app = render(<App />);
  await act(async () => startTransition(() => go('b')));
  await act(async () => onScreen.add({ type: 'marked' }));
  expect(app.container.textContent).toBe('A*');
  await pass(5000);
  expect([received(), followed()]).toEqual([['a'], ['a']]);
  expect(new Set(stored.mock.calls.join().match(/"[AB]"/g))).toEqual(new Set(['"A"']));
});

test('a commit that comes after the bloc was given up starts again with a new one', () => {
  let isSlow = true;
  function Slow() {
    if (isSlow) vi.advanceTimersByTime(1000);
    isSlow = false;
    return null;
  }
  const app = render(
    <Page id="a">
      <Slow />
    </Page>,
  );
  act(() => articles.a!.next('A2'));
  expect(app.container.textContent).toBe('A2');
  expect(sent.map(([bloc]) => bloc.isClosed)).toEqual([true, false]);
});

test('a screen that Activity hides keeps its bloc, and is not initialized again', async () => {
  const page = (mode: 'hidden' | 'visible') => (
    <Activity mode={mode}>
      <Page id="a" />
    </Activity>
  );
  const app = render(page('hidden'));
  await pass(5000);
  for (const mode of ['visible', 'hidden', 'visible'] as const) app.rerender(page(mode));
  expect([app.container.textContent, sent.length, onScreen.isClosed]).toEqual(['A', 1, false]);
});

test('a server sends nothing, and the browser sends it once it has hydrated', async () => {
  const container = document.createElement('div');
  container.innerHTML = renderToString(<Page id="a" />);
  expect([container.textContent, sent]).toEqual(['loading', []]);
  const onRecoverableError = vi.fn();
  const root = await act(async () =>
    hydrateRoot(container, <Page id="a" />, { onRecoverableError }),
  );
  expect([container.textContent, sent.length]).toEqual(['A', 1]);
  expect(onRecoverableError).not.toHaveBeenCalled();
  act(() => root.unmount());
});

test("someone else's bloc is sent the event only by a commit", async () => {
  const shared = new ArticleBloc();
  const page = (child: ReactNode) => (
    <Suspense>
      <BlocProvider of={ArticleBloc} value={shared} initialize={{ id: 'a' }}>
        {child}
      </BlocProvider>
    </Suspense>
  );
  const app = await act(async () => render(page(<Suspending />), { wrapper: StrictMode }));
  await pass(5000);
  expect([sent, shared.isClosed]).toEqual([[], false]);
  await act(async () => app.rerender(page(widget)));
  expect([app.container.textContent, received()]).toEqual(['A', ['a']]);
});

test('a save from before the change finishes, but its Action is not delivered', async () => {
  const done = vi.fn();
  const Coordinator = () => (useActions(ArticleBloc, { done }), null);
  const page = (id: string) => (
    <Page id={id}>
      <Coordinator />
    </Page>
  );
  const app = render(page('a'));
  const reply = gate();
  onScreen.add({ type: 'saved', reply: reply.promise });
  app.rerender(page('b'));
  await act(async () => reply.open());
  expect([app.container.textContent, done.mock.calls.length]).toEqual(['B!', 0]);

  await act(async () => onScreen.add({ type: 'saved', reply: reply.promise }));
  expect(done).toHaveBeenCalledOnce();
});

test('a name that is not in the contract is refused', () => {
  const blocs = { article: () => new ArticleBloc() };
  const view = <View contract={contract} blocs={blocs} initialize={{ id: 'a' } as never} />;
  expect(() => renderToString(view)).toThrow(
    'initialize.id names no bloc. The contract has: article.',
  );
});
