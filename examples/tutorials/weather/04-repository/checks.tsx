import { must, send, type Check } from '../../../checks';
import { cairo, failed, forecastOverServer, replyFor } from '../../../checks/forecast';

const notAsked = 'The bloc was initialized, but did not call repository.watch.';

export default [
  {
    name: 'The bloc asks the repository for its city',
    async run() {
      const { bloc, server } = forecastOverServer();
      await send(bloc, { type: 'initialize', city: cairo, forceReload: true });
      const { question } = await server.call(1, notAsked);
      must(question.city?.id === cairo.id, 'watch was not given the event’s city.');
      must(question.forceReload, 'watch was not given the event’s forceReload.');
    },
  },
  {
    name: 'A result becomes the state, and the rest of the state stays',
    async run() {
      const { bloc, server } = forecastOverServer();
      await send(bloc, { type: 'initialize', city: cairo });
      const { answer } = await server.call(1, notAsked);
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
      must(
        bloc.state.unit === 'fahrenheit',
        'The unit changed while the forecast loaded, and the reply changed it back. Spread this.state.',
      );
    },
  },
  {
    name: 'The bloc goes on following the stream',
    async run() {
      const { bloc, server } = forecastOverServer();
      await send(bloc, { type: 'initialize', city: cairo });
      const { answer } = await server.call(1, notAsked);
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
    },
  },
] satisfies Check[];
