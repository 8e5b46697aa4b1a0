import type { Answers } from '~/build/catalog/exercises/test-support/answers.ts';

const widget = 'outlook-widget.tsx';
const view = 'outlook-view.tsx';

export default {
  tasks: [
    [
      [widget, ', alertsContract);', ', umbrellaContract, alertsContract);'],
      [widget, '<AlertsWidget />', '<UmbrellaWidget /><AlertsWidget />'],
    ],
    [[view, 'blocs={{', 'blocs={{ umbrella() { return new UmbrellaBloc(); },']],
    [[view, '() => new AlertsBloc()', 'useBloc(AlertsBloc)']],
  ],
  wrong: {
    'the app’s bloc is given as a factory': {
      edits: [
        [view, 'useBloc(AlertsBloc)', '() => shared'],
        [view, 'return (', 'const shared = useBloc(AlertsBloc); return ('],
      ],
      message: 'the alerts no longer work',
    },
    'an umbrella for each render': {
      edits: [
        [
          view,
          'umbrella() { return new UmbrellaBloc(); }',
          'umbrella: new UmbrellaBloc()',
        ],
      ],
      message: 'UmbrellaBloc is still open',
    },
    'hard-coded AlertsBloc': {
      edits: [
        [view, 'useBloc(AlertsBloc)', 'shared'],
        [view, 'export function', 'const shared = new AlertsBloc(); export function'],
      ],
      message: 'the View shows another one',
    },
    'one umbrella for all': {
      edits: [
        [view, 'umbrella() { return new UmbrellaBloc(); }', 'umbrella: shared'],
        [view, 'export function', 'const shared = new UmbrellaBloc(); export function'],
      ],
      message: 'also packed for Oslo',
    },
  },
} satisfies Answers;
