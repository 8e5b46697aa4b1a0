import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const coordinator = 'home-coordinator.tsx';

export default {
  tasks: [
    [
      [
        coordinator,
        'return children;',
        `useActions(HomeCubit, { newTodoRequested() { void navigate({ pathname: '/new' }); } });
        return children;`,
      ],
    ],
    [
      [
        coordinator,
        'return children;',
        `useActions(OverviewBloc, {
          editRequested: (action) => void navigate('/edit/' + encodeURIComponent(action.id)),
        });
        return children;`,
      ],
    ],
  ],
  wrong: {
    'hard-coded id': {
      edits: [[coordinator, 'action.id', "'1'"]],
      message: 'route did not open',
    },
    'the id is not encoded': {
      edits: [[coordinator, 'encodeURIComponent', 'encodeURI']],
      message: 'a/b?c',
    },
  },
} satisfies Answers;
