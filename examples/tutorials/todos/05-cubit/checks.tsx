import { HomeCubit } from '@components/todos-home';
import { observeBlocs } from '@de-comp/runtime';
import { homeText } from '../../../apps/todos/src/features/home/home-localization';
import { translators } from '../../../apps/todos/src/localization/translate';
import { must, page, record, settle, type Check } from '../../../checks';

export default [
  {
    name: 'The Cubit keeps the tab, and announces a new todo',
    async run() {
      const cubit = new HomeCubit(homeText(translators.en));
      const actions = record(cubit.actions);
      cubit.selectTab('stats');
      must(
        cubit.state.tab === 'stats',
        `After selectTab('stats'), the tab is '${cubit.state.tab}'.`,
      );
      cubit.requestNewTodo();
      await settle();
      must(
        actions[0]?.type === 'newTodoRequested',
        'requestNewTodo did not emit newTodoRequested.',
      );
    },
  },
  {
    name: 'Each tab shows its own component',
    async run({ start }) {
      await start();
      must(!page.text.includes('1 of 4'), 'The stats are shown on the List tab.');
      await page.press('Stats', 'tab');
      await page.shows(
        '1 of 4',
        'The Stats tab was pressed, but the stats are not shown.',
      );
      must(!page.has('checkbox'), 'The list is still shown on the Stats tab.');
      await page.press('List', 'tab');
      await page.shows(
        'Fix the bike light',
        'The List tab does not bring the list back.',
      );
    },
  },
  {
    name: 'The “New todo” button leads to the Action',
    async run({ start }) {
      let heard = false;
      observeBlocs({ onAction: (bloc) => (heard ||= bloc instanceof HomeCubit) });
      await start();
      await page.press('New todo');
      must(heard, '“New todo” was pressed, but HomeCubit emitted no Action.');
    },
  },
] satisfies Check[];
