import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const widget = 'forecast-widget.tsx';
const bloc = 'forecast-bloc.ts';

export default {
  tasks: [
    [
      [
        widget,
        'if (forecast) {',
        `if (!forecast && problem !== undefined) {
          return <ErrorLayout {...{ text, title }} problem={problem} onRetry={() => reload()} />;
        }
        if (forecast) {`,
      ],
    ],
    [
      [
        bloc,
        'TODO',
        `const { state } = this;
        if (!state.city) return;
        this.add({ type: 'initialize', forceReload: true, city: state.city, compact: state.compact });`,
      ],
    ],
  ],
  wrong: {
    'hard-coded problem': {
      edits: [[widget, 'problem={problem} onRetry', 'problem="No connection" onRetry']],
      message: 'timed out',
    },
    'hard-coded compact': {
      edits: [[bloc, 'state.compact', 'true']],
      message: 'compact was false',
    },
    'the error hides the last forecast': {
      edits: [[widget, '!forecast && problem', 'problem']],
      message: 'should pick the ContentLayout',
    },
  },
} satisfies Answers;
