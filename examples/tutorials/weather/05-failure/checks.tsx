import { ForecastWidget } from '@components/forecast';
import { drawWith, must, page, send, nthCall, type Check } from '../../../checks';
import {
  cairo,
  failed,
  controlledForecast,
  replyFor,
  tokyo,
  type WatchArgs,
} from '../../../checks/forecast';

const notAsked = 'initialize no longer asks the repository.';

export default [
  {
    name: 'A failure is shown, with a button that reloads',
    async run() {
      const { bloc, control } = controlledForecast();
      await drawWith([bloc], <ForecastWidget />);
      await send(bloc, { type: 'initialize', city: cairo });
      await page.shows(
        'Loading',
        'Nothing has failed yet, so the Widget should show the LoadingLayout.',
      );
      await (await nthCall(control, 1, notAsked)).answer(failed);
      await page.shows(
        'No connection',
        'The forecast failed to load, but the screen does not say why.',
      );
      await page.press('Try again');
      const retry = await nthCall(
        control,
        2,
        '“Try again” did not lead to a new call of the repository.',
      );
      await retry.answer({ ...failed, failure: { type: 'timeout' } });
      await page.shows(
        'took too long',
        'The second try timed out, but the screen does not say so. Pass problem to the Layout.',
      );
      await page.shows(
        'Cairo',
        'The screen does not say which city failed. Pass title to the Layout.',
      );
    },
  },
  {
    name: 'reloadRequested asks again for the same forecast',
    async run() {
      for (const [city, compact] of [
        [cairo, true],
        [tokyo, false],
      ] as const) {
        const { bloc, control } = controlledForecast();
        await send(bloc, { type: 'initialize', city, compact });
        await send(bloc, { type: 'reloadRequested' });
        const {
          args: [asked, options],
        } = await nthCall<WatchArgs>(
          control,
          2,
          'After reloadRequested, the repository was not asked again.',
        );
        must(asked?.id === city.id, 'The reload is not for the state’s city.');
        must(
          options?.forceReload,
          'Without forceReload, the reload would come from the cache.',
        );
        must(
          bloc.state.compact === compact,
          `compact was ${compact} before the reload, and is not now.`,
        );
      }
    },
  },
  {
    name: 'A failed reload leaves the last forecast on screen',
    async run() {
      const { bloc, control } = controlledForecast();
      await drawWith([bloc], <ForecastWidget />);
      await send(bloc, { type: 'initialize', city: cairo });
      const { data } = await replyFor(cairo);
      await (await nthCall(control, 1, notAsked)).answer({ ...failed, data });
      await page.shows(
        'Showing the last forecast',
        'There is a forecast as well as a problem, so the Widget should pick the ContentLayout.',
      );
    },
  },
] satisfies Check[];
