import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const cubit = 'home-cubit.ts';
const widget = 'home-widget.tsx';

export default {
  tasks: [
    [
      [
        cubit,
        'TODO: emit a state',
        'if (tab !== this.state.tab) this.emit({ ...this.state, tab });',
      ],
      [
        cubit,
        'TODO: emit an Action',
        `const action: HomeAction = { type: 'newTodoRequested' };
        this.emitAction(action);`,
      ],
    ],
    [
      [widget, '(next) => {}', 'cubit.selectTab.bind(cubit)'],
      [widget, 'onNewTodo={() => {}}', 'onNewTodo={() => { cubit.requestNewTodo(); }}'],
      [
        widget,
        '<OverviewWidget />',
        `{tab === 'overview' && <OverviewWidget />}
        {tab === 'stats' && <StatsWidget />}`,
      ],
    ],
  ],
  alsoRight: {
    'the other Widget is hidden': [
      [
        widget,
        "{tab === 'overview' && <OverviewWidget />}",
        "<div hidden={tab !== 'overview'}><OverviewWidget /></div>",
      ],
      [
        widget,
        "{tab === 'stats' && <StatsWidget />}",
        "<div hidden={tab !== 'stats'}><StatsWidget /></div>",
      ],
    ],
  },
  wrong: {
    'hard-coded tab': {
      edits: [[cubit, '...this.state, tab', "tab: 'stats'"]],
      message: "After selectTab('overview')",
    },
    'selectTab flips the tab': {
      edits: [
        [
          cubit,
          'if (tab !== this.state.tab) this.emit({ ...this.state, tab });',
          "this.emit({ tab: this.state.tab === 'stats' ? 'overview' : 'stats' });",
        ],
      ],
      message: "After selectTab('stats')",
    },
    'the Widget flips the tab': {
      edits: [
        [
          widget,
          'cubit.selectTab.bind(cubit)',
          "() => cubit.selectTab(tab === 'stats' ? 'overview' : 'stats')",
        ],
      ],
      message: 'shown on the List tab',
    },
  },
} satisfies Answers;
