import { must, send, nthCall, type Check } from '../../../checks';
import {
  cairo,
  failed,
  controlledForecast,
  replyFor,
  tokyo,
  type WatchArgs,
} from '../../../checks/forecast';

const notAsked = 'initialize no longer asks the repository.';
const heldUp = 'Tokyo was chosen while Cairo was loading, and Tokyo was not asked for.';

export default [
  {
    name: 'A new city loads at once',
    async run() {
      const { bloc, control } = controlledForecast();
      await send(bloc, { type: 'initialize', city: cairo });
      await send(bloc, { type: 'initialize', city: tokyo });
      must(
        control.calls.some(({ args }) => (args as WatchArgs)[0]?.id === tokyo.id),
        heldUp,
      );
    },
  },
  {
    name: 'A slow reply for an earlier city changes nothing',
    async run() {
      const { bloc, control } = controlledForecast();
      await send(bloc, { type: 'initialize', city: cairo });
      const slow = await nthCall(control, 1, notAsked);
      await send(bloc, { type: 'initialize', city: tokyo });
      await (await nthCall(control, 2, heldUp)).answer(await replyFor(tokyo));
      const { forecast } = bloc.state;
      must(forecast, 'Tokyo’s reply did not reach the state.');
      await slow.answer(await replyFor(cairo));
      must(
        bloc.state.forecast === forecast,
        'Cairo’s late reply replaced Tokyo’s forecast.',
      );
    },
  },
  {
    name: 'Nor does an earlier reply for the same city',
    async run() {
      const { bloc, control } = controlledForecast();
      for (const city of [cairo, tokyo, cairo])
        await send(bloc, { type: 'initialize', city });
      const last = await nthCall(
        control,
        3,
        'Cairo was chosen again, and was not asked for again.',
      );
      await last.answer(await replyFor(cairo));
      must(bloc.state.forecast, 'Cairo’s reply did not reach the state.');
      for (const number of [1, 2])
        await (await nthCall(control, number, notAsked)).answer(failed);
      must(
        !bloc.state.failure,
        'Cairo, Tokyo and Cairo were chosen, and an earlier request’s failure replaced the last reply.',
      );
    },
  },
] satisfies Check[];
