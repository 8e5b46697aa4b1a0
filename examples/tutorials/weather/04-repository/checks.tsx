import type { ForecastState } from '@components/forecast';
import { must, send, nthCall, type Check } from '../../../checks';
import {
  cairo,
  failed,
  controlledForecast,
  replyFor,
  tokyo,
  type Reply,
  type WatchArgs,
} from '../../../checks/forecast';

const notAsked = 'The bloc was initialized, but did not call repository.watch.';

export default [
  {
    name: 'The bloc asks the repository for its city',
    async run() {
      for (const [city, forceReload] of [
        [cairo, true],
        [tokyo, false],
      ] as const) {
        const { bloc, control } = controlledForecast();
        await send(bloc, { type: 'initialize', city, forceReload });
        const {
          args: [asked, options],
        } = await nthCall<WatchArgs>(control, 1, notAsked);
        must(asked?.id === city.id, 'watch was not given the event’s city.');
        must(
          options?.forceReload === forceReload,
          'watch was not given the event’s forceReload.',
        );
      }
    },
  },
  {
    name: 'A result becomes the state, and the rest of the state stays',
    async run() {
      const { bloc, control } = controlledForecast();
      await send(bloc, { type: 'initialize', city: cairo, compact: true });
      const { answer } = await nthCall(control, 1, notAsked);
      await send(bloc, { type: 'unitChanged', unit: 'fahrenheit' });
      await answer(await replyFor(cairo));
      must(
        bloc.state.forecast?.now,
        'The repository answered, but state.forecast is not its data.',
      );
      must(
        !bloc.state.loading,
        'The forecast is there, but state.loading is still true.',
      );
      must(bloc.state.city?.id === cairo.id, 'The state has lost its city.');
      must(bloc.state.compact, 'The state has lost compact. Spread this.state.');
      must(
        bloc.state.unit === 'fahrenheit',
        'The unit changed while the forecast loaded, and the reply changed it back. Spread this.state.',
      );
    },
  },
  {
    name: 'The bloc keeps following the stream',
    async run() {
      const { bloc, control } = controlledForecast();
      await send(bloc, { type: 'initialize', city: cairo });
      const { answer } = await nthCall(control, 1, notAsked);
      await answer({ data: undefined, loading: true, failure: undefined });
      must(
        bloc.state.loading,
        'The first result is still loading, but state.loading is false.',
      );
      await answer(failed);
      must(
        bloc.state.failure?.type === 'offline',
        'The second result was a failure, but state.failure does not have it.',
      );
      const { data } = await replyFor(cairo);
      const results: Reply[] = [
        { data, loading: false, failure: { type: 'timeout' } },
        { data, loading: true, failure: undefined },
      ];
      for (const result of results) {
        await answer(result);
        const { forecast, loading, failure }: ForecastState = bloc.state;
        must(
          forecast?.now === data?.now &&
            loading === result.loading &&
            failure?.type === result.failure?.type,
          'A later result had data while it failed or reloaded, and the state differs from it. Copy all three fields from each result.',
        );
      }
    },
  },
] satisfies Check[];
