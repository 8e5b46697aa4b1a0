// @vitest-environment jsdom
import { act, findByText, fireEvent, getByLabelText, getByText } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import {
  Component,
  lazy,
  StrictMode,
  Suspense,
  use,
  useEffect,
  useId,
  useState,
  type ReactNode,
} from 'react';
import { createPortal } from 'react-dom';
import { BehaviorSubject, type Observable } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { Bloc, Cubit } from '../../index.js';
import { BlocProvider, useActions, useBloc, useBlocState } from '../../react/index.js';
import { RaceError } from '../index.js';
import { exploreView, type ExploreViewOptions } from './index.js';
import type { ViewReport } from './report.js';
import {
  click,
  clickWhenShown,
  expectNoTraces,
  failureOf,
  offline,
  shows,
  warningsOf,
} from './test-support/scenarios.js';

type Api = { load(): Promise<string>; save(text: string): Promise<void> };
const fakeApi = (): Api => ({ load: async () => 'Milk', save: async () => {} });

class NoteBloc extends Bloc<
  { type: 'initialize' } | { type: 'saved'; text: string },
  string,
  { type: 'done' }
> {
  constructor(api: Api) {
    super('Loading');
    this.on('initialize', async (_, { emit }) => emit(await api.load().catch(() => 'Failed')));
    this.on('saved', async ({ text }, { emit, emitAction }) => {
      emit('Saving');
      emit(
        await api.save(text).then(
          () => text,
          () => 'Failed',
        ),
      );
      emitAction({ type: 'done' });
    });
  }
}

function Note() {
  const bloc = useBloc(NoteBloc);
  const state = useBlocState(NoteBloc);
  const [text, setText] = useState('');
  const [isDone, setDone] = useState(false);
  const id = useId();
  useActions(NoteBloc, { done: () => setDone(true) });
  if (state === 'Loading') return <p>Loading</p>;
  return (
    <>
      <p>{state}</p>
      <label htmlFor={id}>Text</label>
      <input id={id} value={text} onChange={(event) => setText(event.target.value)} />
      <button onClick={() => bloc.add({ type: 'saved', text })}>Save</button>
      {isDone && createPortal(<aside>Done</aside>, document.body)}
    </>
  );
}

const app = (api: Api) => (
  <StrictMode>
    <BlocProvider of={NoteBloc} create={() => new NoteBloc(api)} initialize={{}}>
      <Note />
    </BlocProvider>
  </StrictMode>
);

function Opener({ children }: { children: ReactNode }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <Suspense fallback="Wait">
      {isOpen ? children : <button onClick={() => setOpen(true)}>Open</button>}
    </Suspense>
  );
}

expectNoTraces();

const typeAndSave = [
  {
    when: shows('Save'),
    run: (container: HTMLElement) => userEvent.type(getByLabelText(container, 'Text'), 'Tea'),
  },
  click('Save'),
];

test('lists each screen once, with the shortest order, which only can run', async () => {
  const options = {
    render: (control) => app(control(fakeApi())),
    steps: typeAndSave,
    failWith: offline,
  } satisfies ExploreViewOptions;
  const { orders, isExhaustive, screens } = await exploreView(options);
  expect({ orders, isExhaustive }).toEqual({ orders: 4, isExhaustive: true });
  expect(screens).toHaveLength(8);
  expect(screens[0]).toEqual({ html: '<p>Loading</p>', order: '' });
  expect(screens).toContainEqual({
    html: '<p>Tea</p><label for="_id_1_">Text</label><input id="_id_1_" value="Tea"><button>Save</button><aside>Done</aside>',
    order: 'reply 1, step 1, step 2, reply 2',
  });
  for (const screen of screens) {
    expect((await exploreView({ ...options, only: screen.order })).screens).toContainEqual(screen);
  }
});

test('tells a failing order in sentences, with the text on the screen', async () => {
  const error = await failureOf(
    exploreView({
      render: (control) => app(control(fakeApi())),
      steps: typeAndSave,
      failWith: offline,
      always: (container) => !(shows('Failed')(container) && shows('Done')(container)),
    }),
  );
  expect(error).toBeInstanceOf(RaceError);
  expect(error.message).toMatchInlineSnapshot(`
    "The screen fails in this order, and in no shorter one:

    The screen is rendered.
       Event of NoteBloc: { type: "initialize" }
       The screen calls load().
    1. load() replies with "Milk".
    2. Step 1 sets "Text" to "Tea".
    3. Step 2 clicks "Save".
       Event of NoteBloc: { type: "saved", text: "Tea" }
       The screen calls save("Tea").
    4. save("Tea") fails with Error: offline.
       Action of NoteBloc: { type: "done" }

    Then always failed: it returned false

    The screen shows:
      Failed
      Text
      [Tea]
      Save
      Done

    To run just this order, add this option:
      only: 'reply 1, step 1, step 2, fail 2',"
  `);
});

const note: ExploreViewOptions = {
  render: (control) => app(control(fakeApi())),
  steps: typeAndSave,
};
const htmlOf = async (options: ExploreViewOptions) =>
  (await exploreView(options)).screens.map(({ html }) => html);

describe('a step', () => {
  test('that is not possible yet fails the order, and is told to use when', async () => {
    const { only, message } = await failureOf(exploreView({ ...note, steps: [click('Save')] }));
    expect(only).toBe('step 1');
    expect(message).toMatch(
      /step failed: Unable to find.*Save.*\n.*\{ when, run \}\.\n\nThe screen shows:\n {2}Loading/,
    );
  });

  test('is left out of an order in which it never becomes possible', async () => {
    const counts = new Set<number>();
    await exploreView({
      ...note,
      steps: [{ when: shows('Milk'), run: click('Save') }],
      failWith: offline,
      verify: (_, { calls }) => counts.add(calls.length),
    });
    expect([...counts].sort()).toEqual([1, 2]);
  });

  test('that no order could run is an error', () =>
    expect(
      exploreView({ ...note, steps: [clickWhenShown('Save'), clickWhenShown('Sav')] }),
    ).rejects.toThrow('Step 2 never ran'));

  test('that awaits a held reply is an error', async () => {
    let reply: Promise<string>;
    await expect(
      exploreView({
        ...note,
        render: (control) => (
          <button onClick={() => (reply = control(fakeApi()).load())}>Go</button>
        ),
        steps: [(container) => (click('Go')(container), reply)],
      }),
    ).rejects.toThrow('Step 1 never finished');
  });

  test('that fails is not excused by errors', () =>
    expect(
      exploreView({ ...note, steps: [click('Missing')], errors: [expect.any(Error)] }),
    ).rejects.toThrow('Then the step failed'));

  test('that waits for real I/O is warned of, since its timers are real', async () => {
    const realSetTimeout = setTimeout;
    async function readFileAndOpen(container: HTMLElement) {
      while (setTimeout !== realSetTimeout) await new Promise((done) => realSetTimeout(done));
      click('Open')(container);
    }
    const warnings = await warningsOf(async () => {
      const { isExhaustive } = await exploreView({
        render: (control) => <Opener>{app(control(fakeApi()))}</Opener>,
        steps: [readFileAndOpen, ...typeAndSave],
      });
      expect(isExhaustive).toBe(false);
    });
    expect(warnings).toContain('Step 1 waited for real I/O');
  });

  test.each<[string, (container: HTMLElement) => unknown, string]>([
    ['the DOM alone', (container) => getByText(container, 'Save').click(), 'clicks "Save"'],
    [
      'an act of its own',
      (container) => act(async () => getByText(container, 'Save').click()),
      'clicks "Save"',
    ],
    [
      'findBy',
      async (container) => fireEvent.click(await findByText(container, 'Save')),
      'clicks "Save"',
    ],
    [
      'user-event with a delay',
      async (container) => {
        const user = userEvent.setup({ delay: 5000 });
        await user.type(getByLabelText(container, 'Text'), 'Tea{Escape}');
        await user.click(getByText(container, 'Save'));
      },
      'sets "Text" to "Tea", then presses Escape, then clicks "Save"',
    ],
  ])('may use %s', async (_, run, words) => {
    const { message } = await failureOf(
      exploreView({
        ...note,
        steps: [{ when: shows('Save'), run }],
        always: (container) => !shows('Saving')(container),
      }),
    );
    expect(message).toContain(`2. Step 1 ${words}.`);
    expect(message).toContain('Then always failed');
  });
});

describe('an order fails', () => {
  class Catcher extends Component<{ children: ReactNode }> {
    override state = { hasFailed: false };
    static getDerivedStateFromError = () => ({ hasFailed: true });
    override render = () => (this.state.hasFailed ? 'Sorry' : this.props.children);
  }
  function Fragile() {
    const [isBroken, setBroken] = useState(false);
    return isBroken ? offline() : <button onClick={() => setBroken(true)}>Go</button>;
  }
  const caught = (
    <Catcher>
      <Fragile />
    </Catcher>
  );

  test.each([
    ['an error in rendering', <Fragile />, 'rendering threw'],
    ['one that a boundary catches', caught, 'rendering threw'],
    [
      'an error in an event handler',
      <button onClick={offline}>Go</button>,
      'this error went uncaught',
    ],
  ])('on %s', (_, screen, words) =>
    expect(exploreView({ render: () => screen, steps: [click('Go')] })).rejects.toThrow(
      `Then ${words}: Error: offline`,
    ),
  );

  test('but not on an error that is listed', async () => {
    expect(
      await htmlOf({ render: () => caught, steps: [click('Go')], errors: [new Error('offline')] }),
    ).toEqual(['<button>Go</button>', 'Sorry']);
  });

  test("on an error in an effect's clean-up", async () => {
    function Untidy() {
      useEffect(() => offline, []);
      return 'Hello';
    }
    const options = { render: () => <Untidy />, steps: [] };
    await expect(exploreView(options)).rejects.toThrow('went uncaught: Error: offline');
    await expect(exploreView({ ...options, always: () => false })).rejects.toThrow('always failed');
  });

  test('on an Action that nothing listens to, whatever errors allows', async () => {
    function Deaf() {
      const bloc = useBloc(NoteBloc);
      return <button onClick={() => bloc.add({ type: 'saved', text: '' })}>Save</button>;
    }
    const exploring = exploreView({
      render: (control) => (
        <BlocProvider of={NoteBloc} create={() => new NoteBloc(control(fakeApi()))}>
          <Deaf />
        </BlocProvider>
      ),
      steps: [click('Save')],
      errors: [expect.anything()],
    });
    await expect(exploring).rejects.toThrow(
      'nothing had listened to the "done" Action of NoteBloc',
    );
  });

  class PriceCubit extends Cubit<number> {
    constructor(prices?: Observable<number>) {
      super(0);
      if (prices) this.disposables.add(prices.subscribe((price) => this.emit(price)));
    }
  }
  function Price({ currency }: { currency: Promise<string> }) {
    return `${useBlocState(PriceCubit)} ${use(currency)}`;
  }
  const suspending = (subscribes: boolean): ExploreViewOptions => ({
    render(control) {
      const shop = control({ prices: () => new BehaviorSubject(3), currency: async () => 'EUR' });
      return (
        <Suspense fallback="Wait">
          <BlocProvider
            of={PriceCubit}
            create={() => new PriceCubit(subscribes ? shop.prices() : undefined)}
          >
            <Price currency={shop.currency()} />
          </BlocProvider>
        </Suspense>
      );
    },
    steps: [],
  });

  test('on a bloc that still works after unmounting', () =>
    expect(exploreView(suspending(true))).rejects.toThrow(
      'a PriceCubit that a provider built was still open',
    ));

  test('but not on an idle one from a discarded render', async () => {
    expect(await htmlOf(suspending(false))).toEqual(['Wait', '0 EUR']);
  });
});

describe('screens', () => {
  test('show what fields hold and which dialog is open, and text stays text', async () => {
    const [, html] = await htmlOf({
      render: () => (
        <>
          <input type="checkbox" aria-label="Done" />
          <select aria-label="Size">
            <option>S</option>
            <option>M</option>
          </select>
          <textarea aria-label="Note" title={'"<'} />
          <dialog>{'<b>'}</dialog>
        </>
      ),
      steps: [
        async (container) => {
          await userEvent.click(getByLabelText(container, 'Done'));
          await userEvent.selectOptions(getByLabelText(container, 'Size'), 'M');
          await userEvent.type(getByLabelText(container, 'Note'), '</textarea>');
          container.querySelector('dialog')!.open = true;
        },
      ],
    });
    expect(html).toBe(
      '<input aria-label="Done" checked="" type="checkbox"><select aria-label="Size"><option>S</option><option selected="">M</option></select>' +
        '<textarea aria-label="Note" title="&quot;&lt;">&lt;/textarea&gt;</textarea><dialog open="">&lt;b&gt;</dialog>',
    );
  });

  test('have a portal into an element that was there before, and nothing else that was', async () => {
    document.body.innerHTML = '<nav>Other</nav><div id="modals"></div>';
    const html = await htmlOf({
      render: () => createPortal('Hello', document.getElementById('modals')!),
      steps: [],
    });
    document.body.innerHTML = '';
    expect(html).toEqual(['<div id="modals">Hello</div>']);
  });

  test('stop at 500, with a warning', async () => {
    function Ticker() {
      const [count, setCount] = useState(0);
      useEffect(() => void setTimeout(setCount, 1, count + 1), [count]);
      return count;
    }
    const warnings = await warningsOf(async () => {
      const { screens, isExhaustive } = await exploreView({
        render: () => <Ticker />,
        steps: [],
        timeLimit: 500,
      });
      expect([screens.length, isExhaustive]).toEqual([500, false]);
    });
    expect(warnings).toContain('more than 500 screens');
  });

  test('are reported to a host, with sentences', async () => {
    const reports: ViewReport[] = [];
    const key = Symbol.for('@de-comp/runtime/onViewExplored');
    Reflect.set(globalThis, key, (report: ViewReport) => reports.push(report));
    await exploreView({ ...note, steps: [] });
    await failureOf(exploreView({ ...note, steps: [], verify: () => false }));
    Reflect.deleteProperty(globalThis, key);
    const sentence = 'load() replies with "Milk".';
    expect(reports).toMatchObject([
      { orders: 1, screens: [{ moves: [] }, { moves: [sentence] }] },
      {
        failure: {
          order: 'reply 1',
          moves: [{ html: '<p>Loading</p>' }, { sentence, html: expect.stringContaining('Milk') }],
        },
      },
    ]);
  });
});

test('an animation frame is a move', async () => {
  function Fading() {
    const [text, setText] = useState('Before');
    useEffect(() => void requestAnimationFrame(() => setText('After')), []);
    return text;
  }
  const { screens } = await exploreView({ render: () => <Fading />, steps: [] });
  expect(screens.at(-1)).toEqual({ html: 'After', order: 'timer' });
});

test('samples past the limit', async () => {
  expect(await exploreView({ ...note, failWith: offline, limit: 3 })).toMatchObject({
    orders: 3,
    isExhaustive: false,
  });
});

test('warns of a repository with no control()', async () => {
  const warnings = await warningsOf(async () => {
    expect((await exploreView({ ...note, render: () => app(fakeApi()) })).isExhaustive).toBe(false);
  });
  expect(warnings).toMatch(
    /^exploreView could not.*NoteBloc, in the handler of "saved", awaited.*in render/s,
  );
});

describe('lazy', () => {
  const steps = [(container: HTMLElement) => userEvent.click(getByText(container, 'Open'))];

  test('has its module loaded, so that all orders see the same', async () => {
    const Page = lazy(() => import('./test-support/lazy-page.js'));
    expect(
      await htmlOf({
        render: () => (
          <Opener>
            <Page />
          </Opener>
        ),
        steps,
      }),
    ).toEqual(['<button>Open</button>', '<p>Settings</p>']);
  });

  test('that is made in each order needs no real time', async () => {
    const render = () => {
      const Page = lazy(async () => ({ default: () => 'Settings' }));
      return (
        <Opener>
          <Page />
        </Opener>
      );
    };
    expect(await htmlOf({ render, steps })).toEqual(['<button>Open</button>', 'Settings']);
  });

  test('that does real I/O in each order is an error', async () => {
    const realSetTimeout = setTimeout;
    const render = () => {
      const Page = lazy(async () => {
        while (setTimeout !== realSetTimeout) await new Promise((done) => realSetTimeout(done));
        return { default: () => 'Settings' };
      });
      return (
        <Opener>
          <Page />
        </Opener>
      );
    };
    await expect(exploreView({ render, steps })).rejects.toThrow('keeps suspending');
  });
});

test("works under the runner's fake timers", async () => {
  vi.useFakeTimers();
  const exploring = exploreView(note).finally(() => vi.useRealTimers());
  expect(await exploring).toMatchObject({ orders: 1, isExhaustive: true });
});

test.each([
  [{ render: undefined }, 'render: a function'],
  [{ steps: [{ run: () => {} }] }, 'steps: an array'],
  [{ steps: [{ when: async () => true, run: () => {} }] }, 'when to answer at once'],
  [{ limit: 0 }, 'a limit'],
])('refuses %j', (change, words) =>
  expect(exploreView({ ...note, ...change } as never)).rejects.toThrow(
    `exploreView needs ${words}`,
  ),
);
