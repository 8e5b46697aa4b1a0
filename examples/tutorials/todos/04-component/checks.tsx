import { StatsBloc, StatsWidget } from '@components/todos-stats';
import { createControl, type ManualControl } from '@de-comp/runtime/testing';
import { NEVER } from 'rxjs';
import { statsText } from '../../../apps/todos/src/features/home/home-localization';
import { translators } from '../../../apps/todos/src/localization/translate';
import {
  drawWith,
  eventually,
  must,
  page,
  send,
  settle,
  nthCall,
  type Check,
} from '../../../checks';

function statsOver(control: ManualControl): StatsBloc {
  return new StatsBloc(control({ counts: NEVER }), statsText(translators.en));
}

export default [
  {
    name: 'The stats load, and then follow the counts',
    async run() {
      const control = createControl();
      const bloc = statsOver(control);
      await drawWith([bloc], <StatsWidget />);
      await page.shows(
        'Loading',
        'Before the counts come, the Widget should show the Loading Layout.',
      );
      await send(bloc, { type: 'initialize' });
      const { answer } = await nthCall(
        control,
        1,
        'The bloc was initialized, but nothing follows repository.counts.',
      );
      await answer({ active: 3, completed: 2 });
      await page.shows(
        '2 of 5',
        'With 3 active todos and 2 completed, the screen should say “2 of 5”.',
      );
      await answer({ active: 0, completed: 5 });
      await page.shows('5 of 5', 'The counts changed, but the screen did not.');
      await answer({ active: 6, completed: 1 });
      await page.shows(
        '1 of 7',
        'With 6 active todos and 1 completed, the screen should say “1 of 7”.',
      );
    },
  },
  {
    name: 'Building the bloc starts no work',
    async run() {
      const control = createControl();
      statsOver(control);
      await settle();
      must(
        control.calls.length === 0,
        'The bloc follows the counts from its constructor. Wait for initialize.',
      );
    },
  },
  {
    name: 'In the app, the stats stay in sync with the list',
    async run({ start }) {
      await start();
      await eventually(
        () => page.text.includes('1 of 4'),
        () =>
          page.text.includes('Loading')
            ? 'The stats are still loading. Does the View initialize them?'
            : 'The app does not show the stats.',
      );
      await page.press('Fix the bike light', 'checkbox');
      await page.shows('2 of 4', 'A todo was ticked, but the stats did not change.');
    },
  },
] satisfies Check[];
