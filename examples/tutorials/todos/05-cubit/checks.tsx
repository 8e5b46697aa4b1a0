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
      for (const tab of ['stats', 'stats', 'overview', 'overview'] as const) {
        cubit.selectTab(tab);
        must(
          cubit.state.tab === tab,
          `After selectTab('${tab}'), the tab is '${cubit.state.tab}'.`,
        );
      }
      await settle();
      must(
        !actions[0],
        'selectTab emitted an Action. It should only change the state.',
      );
      cubit.requestNewTodo();
      await settle();
      must(
        actions.length === 1 && actions.at(0)?.type === 'newTodoRequested',
        'requestNewTodo should emit newTodoRequested, once.',
      );
    },
  },
  {
    name: 'Each tab shows its own component',
    async run({ start }) {
      let changed = false;
      observeBlocs({ onChange: (bloc) => (changed ||= bloc instanceof HomeCubit) });
      await start();
      await page.press('List', 'tab');
      must(!page.text.includes('1 of 4'), 'The stats are shown on the List tab.');
      await page.press('Stats', 'tab');
      await page.shows(
        '1 of 4',
        'The Stats tab was pressed, but the stats are not shown.',
      );
      must(changed, 'The tab changed, but not in HomeCubit. Call its selectTab.');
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
      let emitted = false;
      observeBlocs({ onAction: (bloc) => (emitted ||= bloc instanceof HomeCubit) });
      await start();
      await page.press('New todo');
      must(emitted, '“New todo” was pressed, but HomeCubit emitted no Action.');
    },
  },
] satisfies Check[];
