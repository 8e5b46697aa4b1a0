import { blocTest } from '@de-comp/runtime/testing';
import { test } from 'vitest';
import { HomeCubit } from './home-cubit';

const build = () =>
  new HomeCubit({ tabs: { overview: 'List', stats: 'Stats' }, newTodo: 'New' });

test('changes state only for another tab', () =>
  blocTest({
    build,
    act: (cubit) => {
      cubit.selectTab('overview');
      cubit.selectTab('stats');
    },
    states: [{ tab: 'stats' }],
  }));

test('leaves adding a todo to the app', () =>
  blocTest({
    build,
    act: (cubit) => cubit.requestNewTodo(),
    states: [],
    actions: [{ type: 'newTodoRequested' }],
  }));
