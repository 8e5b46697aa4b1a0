import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const state = 'stats-state.ts';
const bloc = 'stats-bloc.ts';
const widget = 'stats-widget.tsx';
const view = 'home-view.tsx';

export default {
  tasks: [
    [
      [
        state,
        "{ readonly status: 'loading' }",
        "{ status: 'loading' } | { status: 'ready'; counts: { active: number; completed: number } }",
      ],
    ],
    [
      [
        bloc,
        'TODO',
        `this.on('initialize', async (_, { forEach }) => {
          await forEach(repository.counts, (counts) => ({ status: 'ready', counts }));
        });`,
      ],
    ],
    [
      [
        widget,
        'return null;',
        `const state = useBlocState(StatsBloc);
        const text = useLocalization(StatsBloc);
        return state.status === 'ready' ? <Counts text={text} {...state.counts} /> : <Loading text={text} />;`,
      ],
    ],
    [
      [view, '{}, overviewContract', '{ stats: StatsBloc }, overviewContract'],
      [
        view,
        'blocs={{',
        'blocs={{ stats: () => new StatsBloc(todos, translated(language, statsText)),',
      ],
      [view, 'initialize={{', 'initialize={{ stats: {},'],
      [view, '<OverviewWidget />', '<OverviewWidget /><StatsWidget />'],
    ],
  ],
  typeOnlyTasks: [1],
  wrong: {
    'hard-coded counts': {
      edits: [[widget, '{...state.counts}', 'active={3} completed={2}']],
      message: 'The counts changed',
    },
    'never initialized': {
      edits: [[view, 'stats: {},', '']],
      message: 'still loading',
    },
    'work in the constructor': {
      edits: [
        [bloc, 'counts })); });', "counts })); }); this.add({ type: 'initialize' });"],
      ],
      message: 'from its constructor',
    },
  },
  harmless: {
    'stats-bloc.ts: delete { transformer: droppable() },':
      'The View sends initialize once.',
  },
} satisfies Answers;
