import { HomeCubit } from '@components/todos-home';
import { OverviewBloc } from '@components/todos-overview';
import { fakeBloc } from '@de-comp/runtime/testing';
import { MemoryRouter, Route, Routes, useParams } from 'react-router';
import { HomeCoordinator } from '../../../apps/todos/src/features/home/home-coordinator';
import { drawWith, eventually, page, type Check } from '../../../checks';

function EditedId(): string {
  return `[${useParams().id}]`;
}

export default [
  {
    name: '“New todo” opens an empty editor',
    async run({ start }) {
      await start();
      await page.press('New todo');
      await page.find(
        'dialog',
        'New todo',
        '“New todo” was pressed, but the route /new did not open.',
      );
    },
  },
  {
    name: 'A todo’s title opens it in the editor',
    async run({ start }) {
      await start();
      await page.press('Edit Fix the bike light');
      await page.find(
        'dialog',
        'Edit todo',
        'A title was pressed, but its /edit/ route did not open.',
      );
      const title = await page.find('textbox', 'Title');
      await eventually(
        () => title.value === 'Fix the bike light',
        () => `“Fix the bike light” was pressed, but “${title.value}” opened.`,
      );
    },
  },
  {
    name: 'An id with a slash in it reaches the route whole',
    async run() {
      const home = fakeBloc(HomeCubit, { state: { tab: 'overview' } });
      const overview = fakeBloc(OverviewBloc, {
        state: {
          status: 'ready',
          todos: [],
          filter: 'all',
          deleted: [],
          unconfirmed: [],
        },
      });
      await drawWith(
        [home.bloc, overview.bloc],
        <MemoryRouter>
          <HomeCoordinator />
          <Routes>
            <Route path="/edit/:id" element={<EditedId />} />
            <Route path="*" />
          </Routes>
        </MemoryRouter>,
      );
      overview.emitAction({ type: 'editRequested', id: 'a/b?c' });
      await page.shows(
        '[a/b?c]',
        'An edit of the todo “a/b?c” did not open /edit/:id with that id.',
      );
    },
  },
] satisfies Check[];
