// @vitest-environment jsdom
import { fireEvent, getByLabelText, getByText, queryByText } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode, useId, useState } from 'react';
import { createPortal } from 'react-dom';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Bloc } from '../../index.js';
import { BlocProvider, useActions, useBloc, useBlocState } from '../../react/index.js';
import { RaceError } from '../index.js';
import { exploreView } from './index.js';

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
const shows = (text: string) => (container: HTMLElement) => queryByText(container, text) !== null;
const click = (text: string) => (container: HTMLElement) =>
  fireEvent.click(getByText(container, text));
const offline = () => {
  throw new Error('offline');
};
const failureOf = (exploring: Promise<unknown>) =>
  exploring.then(
    () => expect.unreachable('No order failed.'),
    (error: RaceError) => error,
  );

beforeEach(() => {
  vi.spyOn(console, 'error');
  vi.spyOn(console, 'warn');
});
afterEach(() => {
  expect(console.error).not.toHaveBeenCalled();
  expect(console.warn).not.toHaveBeenCalled();
  expect(document.body.innerHTML).toBe('');
  vi.restoreAllMocks();
});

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
  } satisfies Parameters<typeof exploreView>[0];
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
