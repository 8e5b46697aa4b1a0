import { createControl, type ManualControl } from '@de-comp/runtime/testing';
import { observeBlocs } from '@de-comp/runtime';
import {
  drawWith,
  eventually,
  must,
  page,
  nthCall,
  unanswered,
  type Check,
} from '../../checks';
import { SearchBloc } from '../../lessons/event-search/src/component/search-bloc';
import { SearchWidget } from '../../lessons/event-search/src/component/search-widget';

/** Searches for “b”, gets a reply, and presses Refresh. */
async function refresh(): Promise<ManualControl> {
  const control = createControl();
  await drawWith([new SearchBloc(control({ search: unanswered }))], <SearchWidget />);
  await page.fill('City', 'b');
  await (await nthCall(control, 1, 'Typing no longer searches.')).answer(['Bern']);
  await page.press('Refresh');
  return control;
}

const notAsked = 'Refresh was pressed, but the server was not asked again.';

export default [
  {
    name: 'Refresh searches again for the same query',
    async run() {
      const control = await refresh();
      const { args, answer } = await nthCall(control, 2, notAsked);
      must(args[0] === 'b', `The box says “b”, but Refresh searched for “${args[0]}”.`);
      await answer(['Bern', 'Bilbao']);
      await page.shows('Bilbao', 'The server answered, but the list did not change.');

      await page.fill('City', 'li');
      await (await nthCall(control, 3, 'Typing no longer searches.')).answer(['Lima']);
      await page.press('Refresh');
      const again = await nthCall(control, 4, notAsked);
      must(
        again.args[0] === 'li',
        `The box says “li”, but Refresh searched for “${again.args[0]}”.`,
      );
    },
  },
  {
    name: 'Refresh has an event of its own',
    async run() {
      const types: string[] = [];
      observeBlocs({ onEvent: (_, { type }) => types.push(type) });
      await refresh();
      must(
        types.some((type) => !['initialize', 'queryChanged', 'cleared'].includes(type)),
        'Refresh sends one of the old events. Declare a new one, which says what happened.',
      );
    },
  },
  {
    name: 'A slow refresh never replaces later results',
    async run() {
      const control = await refresh();
      const slow = await nthCall(control, 2, notAsked);
      await page.fill('City', 'li');
      const later = await nthCall(
        control,
        3,
        'Typing during a refresh started no search.',
      );
      await later.answer(['Lima']);
      await slow.answer(['Bilbao']);
      await eventually(
        () => page.text.includes('Lima') && !page.text.includes('Bilbao'),
        'The box says “li”, but the late reply for “b” took over the list. Typing should cancel the refresh.',
      );
    },
  },
] satisfies Check[];
