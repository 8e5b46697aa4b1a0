import { observeBlocs } from '@de-comp/runtime';
import { drawWith, eventually, must, page, Server, type Check } from '../../checks';
import { SearchBloc } from '../../lessons/event-search/src/component/search-bloc';
import { SearchWidget } from '../../lessons/event-search/src/component/search-widget';

/** Searches for “b”, gets a reply, and presses Refresh. */
async function refresh(): Promise<Server<string, string[]>> {
  const server = new Server<string, string[]>();
  await drawWith([new SearchBloc({ search: server.promise })], <SearchWidget />);
  await page.fill('City', 'b');
  await (await server.call(1, 'Typing no longer searches.')).answer(['Bern']);
  await page.press('Refresh');
  return server;
}

const notAsked = 'Refresh was pressed, but the server was not asked again.';

export default [
  {
    name: 'Refresh searches again for the same query',
    async run() {
      const server = await refresh();
      const { question, answer } = await server.call(2, notAsked);
      must(
        question === 'b',
        `The box says “b”, but Refresh searched for “${question}”.`,
      );
      await answer(['Bern', 'Bilbao']);
      await page.shows('Bilbao', 'The server answered, but the list did not change.');

      await page.fill('City', 'li');
      await (await server.call(3, 'Typing no longer searches.')).answer(['Lima']);
      await page.press('Refresh');
      const again = await server.call(4, notAsked);
      must(
        again.question === 'li',
        `The box says “li”, but Refresh searched for “${again.question}”.`,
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
      const server = await refresh();
      const slow = await server.call(2, notAsked);
      await page.fill('City', 'li');
      const later = await server.call(3, 'Typing during a refresh started no search.');
      await later.answer(['Lima']);
      await slow.answer(['Bilbao']);
      await eventually(
        () => page.text.includes('Lima') && !page.text.includes('Bilbao'),
        'The box says “li”, but the late reply for “b” took over the list. Typing should cancel the refresh.',
      );
    },
  },
] satisfies Check[];
