import { ForecastWidget } from '@components/forecast';
import { drawWith, must, page, send, type Check } from '../../../checks';
import { cairo, failed, forecastOverServer, replyFor } from '../../../checks/forecast';

const notAsked = 'initialize no longer asks the repository.';

export default [
  {
    name: 'A failure is shown, with a button that reloads',
    async run() {
      const { bloc, server } = forecastOverServer();
      await drawWith([bloc], <ForecastWidget />);
      await send(bloc, { type: 'initialize', city: cairo });
      await page.shows(
        'Loading',
        'Nothing has failed yet, so the Widget should show the LoadingLayout.',
      );
      await (await server.call(1, notAsked)).answer(failed);
      await page.shows(
        'No connection',
        'The forecast failed to load, but the screen does not say why.',
      );
      await page.press('Try again');
      await server.call(2, '“Try again” did not lead to a new call of the repository.');
    },
  },
  {
    name: 'reloadRequested asks afresh for the same forecast',
    async run() {
      const { bloc, server } = forecastOverServer();
      await send(bloc, { type: 'initialize', city: cairo, compact: true });
      await send(bloc, { type: 'reloadRequested' });
      const { question } = await server.call(
        2,
        'After reloadRequested, the repository was not asked again.',
      );
      must(question.city?.id === cairo.id, 'The reload is not for the state’s city.');
      must(
        question.forceReload,
        'Without forceReload, the reload would come from the cache.',
      );
      must(
        bloc.state.compact,
        'The forecast was compact before the reload, and is not now.',
      );
    },
  },
  {
    name: 'A failed reload leaves the last forecast on screen',
    async run() {
      const { bloc, server } = forecastOverServer();
      await drawWith([bloc], <ForecastWidget />);
      await send(bloc, { type: 'initialize', city: cairo });
      const { data } = await replyFor(cairo);
      await (await server.call(1, notAsked)).answer({ ...failed, data });
      await page.shows(
        'Showing the last forecast',
        'There is a forecast as well as a problem, so the Widget should pick the ContentLayout.',
      );
    },
  },
] satisfies Check[];
