// @vitest-environment jsdom
// Races between a bloc, its Coordinator and the screen, which no test of the bloc alone can see.
import { QueryClient, QueryClientProvider, useMutation, useQuery } from '@tanstack/react-query';
import { getByText } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { StrictMode, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import {
  createMemoryRouter,
  Link,
  MemoryRouter,
  Route,
  RouterProvider,
  Routes,
  useNavigate,
} from 'react-router';
import { describe, expect, test } from 'vitest';
import { Bloc } from '../../index.js';
import { BlocProvider, useActions, useBloc, useBlocState } from '../../react/index.js';
import { exploreView, type ExploreViewOptions } from './index.js';
import {
  click,
  clickWhenShown,
  expectNoTraces,
  failureOf,
  offline,
  shows,
} from './test-support/scenarios.js';

expectNoTraces();

type Save = () => Promise<void>;
const save: Save = async () => {};

/** Correct by itself. */
class EditorBloc extends Bloc<
  { type: 'submitted' },
  'editing' | 'saving' | 'failed',
  { type: 'saved' } | { type: 'failed' }
> {
  constructor(save: Save) {
    super('editing');
    this.on('submitted', async (_, { emit, emitAction }) => {
      emit('saving');
      const isSaved = await save().then(
        () => true,
        () => false,
      );
      emit(isSaved ? 'editing' : 'failed');
      emitAction({ type: isSaved ? 'saved' : 'failed' });
    });
  }
}

const provide = (save: Save, children: ReactNode) => (
  <BlocProvider of={EditorBloc} create={() => new EditorBloc(save)}>
    {children}
  </BlocProvider>
);

function Editor() {
  const bloc = useBloc(EditorBloc);
  return (
    <>
      <button onClick={() => bloc.add({ type: 'submitted' })}>Save</button>
      {useBlocState(EditorBloc) === 'failed' && <p>Not saved</p>}
    </>
  );
}

/** Escape closes the dialog during a save, so the list never hears that the note was added. */
function saveThenEscape(isMended: boolean): ExploreViewOptions {
  function Dialog({ onClose }: { onClose(isSaved: boolean): void }) {
    const canClose = useBlocState(EditorBloc) !== 'saving' || !isMended;
    useActions(EditorBloc, { saved: () => onClose(true), failed: () => {} });
    return createPortal(
      <dialog open onKeyDown={({ key }) => key === 'Escape' && canClose && onClose(false)}>
        <Editor />
      </dialog>,
      document.body,
    );
  }
  function List({ save }: { save: Save }) {
    const [isSaved, setSaved] = useState<boolean>();
    return (
      <>
        <p>{isSaved ? '1 note' : 'No notes'}</p>
        {isSaved === undefined && provide(save, <Dialog onClose={setSaved} />)}
      </>
    );
  }
  return {
    render: (control) => (
      <StrictMode>
        <List save={control(save)} />
      </StrictMode>
    ),
    steps: [
      (container) => userEvent.click(getByText(container, 'Save')),
      () => userEvent.keyboard('{Escape}'),
    ],
    verify: shows('1 note'),
  };
}

/** Only the editor's page shows a failure, so one that comes after leaving it is never seen. */
function failureAfterLeaving(isMended: boolean): ExploreViewOptions {
  function Notices() {
    const [notice, setNotice] = useState('');
    useActions(EditorBloc, { saved: () => {}, failed: () => setNotice('Your note was lost') });
    return <p>{notice}</p>;
  }
  const withNotices = (save: Save, children: ReactNode) =>
    provide(
      save,
      <>
        <Notices />
        {children}
      </>,
    );
  return {
    render(control) {
      const page = (
        <>
          <Editor />
          <Link to="/list">Back</Link>
        </>
      );
      const element = isMended ? page : withNotices(control(save), page);
      const router = createMemoryRouter([
        { path: '/', element },
        { path: '/list', element: 'Notes' },
      ]);
      const app = <RouterProvider router={router} />;
      return isMended ? withNotices(control(save), app) : app;
    },
    steps: [click('Save'), click('Back')],
    failWith: offline,
    verify: (container, { failedCalls }) =>
      shows('Your note was lost')(container) === failedCalls.length > 0,
  };
}

/** The Coordinator outlives the editor's page, and goes to the list from wherever the user is. */
function oldSaveNavigates(isMended: boolean): ExploreViewOptions {
  function Coordinator() {
    const navigate = useNavigate();
    useActions(EditorBloc, { saved: () => navigate('/list'), failed: () => {} });
    return null;
  }
  return {
    render(control) {
      const coordinated = (children: ReactNode) =>
        provide(
          control(save),
          <>
            <Coordinator />
            {children}
          </>,
        );
      const routes = (
        <Routes>
          <Route path="/" element={isMended ? coordinated(<Editor />) : <Editor />} />
          <Route path="/list" element={<h1>Notes</h1>} />
          <Route path="/settings" element={<h1>Your settings</h1>} />
        </Routes>
      );
      return (
        <MemoryRouter>
          <Link to="/settings">Settings</Link>
          {isMended ? routes : coordinated(routes)}
        </MemoryRouter>
      );
    },
    steps: [click('Save'), (container) => getByText(container, 'Settings').click()],
    verify: shows('Your settings'),
  };
}

/** With no bloc: a refetch that began before a write replaces what the write put in the cache. */
function staleRefetch(isMended: boolean): ExploreViewOptions {
  type Api = { read(): Promise<number>; like(): Promise<number> };
  function Likes({ api, client }: { api: Api; client: QueryClient }) {
    const queryKey = ['likes'];
    const { data, refetch } = useQuery({ queryKey, queryFn: () => api.read() });
    const { mutate } = useMutation({
      mutationFn: () => api.like(),
      async onSuccess(likes) {
        if (isMended) await client.cancelQueries({ queryKey });
        client.setQueryData(queryKey, likes);
      },
    });
    if (data === undefined) return 'Loading';
    return (
      <>
        <p>{`${data} likes`}</p>
        <button onClick={() => refetch()}>Refresh</button>
        <button onClick={() => mutate()}>Like</button>
      </>
    );
  }
  return {
    render(control) {
      let likes = 0;
      const api = control({ read: async () => likes, like: async () => ++likes });
      const forever = { gcTime: Infinity };
      const client = new QueryClient({ defaultOptions: { queries: forever, mutations: forever } });
      return (
        <QueryClientProvider client={client}>
          <Likes api={api} client={client} />
        </QueryClientProvider>
      );
    },
    steps: [clickWhenShown('Refresh'), click('Like')],
    verify: shows('1 likes'),
  };
}

describe.each([
  ['Save and then Escape', saveThenEscape, 'step 1, step 2, reply 1', 'Step 2 presses Escape.'],
  [
    'a failure after leaving',
    failureAfterLeaving,
    'step 1, step 2, fail 1',
    'Step 2 clicks "Back".',
  ],
  [
    'an old save that navigates away from a new page',
    oldSaveNavigates,
    'step 1, step 2, reply 1',
    'shows:\n  Settings\n  Notes',
  ],
  [
    'a stale refetch in TanStack Query',
    staleRefetch,
    'reply 1, step 1, step 2, reply 3, reply 2',
    '0 likes',
  ],
])('%s', (_, scenario, only, words) => {
  test('is found, in the shortest order', async () => {
    expect(await failureOf(exploreView(scenario(false)))).toMatchObject({
      only,
      message: expect.stringContaining(words),
    });
  });

  test('passes in every order once it is mended', async () => {
    const { orders, isExhaustive } = await exploreView(scenario(true));
    expect([orders > 1, isExhaustive]).toEqual([true, true]);
  });
});
