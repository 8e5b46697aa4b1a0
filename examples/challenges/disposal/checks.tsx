import { Subject, defer, finalize, type Observable } from 'rxjs';
import { must, send, settle, type Check } from '../../checks';
import { PulseBloc } from '../../lessons/disposal/src/pulse-bloc';

class CountedSensor {
  open = 0;
  readonly pulse = new Subject<number>();
  readonly readings = (): Observable<number> =>
    defer(() => {
      this.open++;
      return this.pulse.pipe(finalize(() => this.open--));
    });
}

async function initialized(): Promise<[PulseBloc, CountedSensor]> {
  const sensor = new CountedSensor();
  const bloc = new PulseBloc(sensor);
  await send(bloc, { type: 'initialize' });
  return [bloc, sensor];
}

export default [
  {
    name: 'The pulse follows the sensor',
    async run() {
      const [bloc, sensor] = await initialized();
      for (const bpm of [64, 71]) {
        sensor.pulse.next(bpm);
        await settle();
        must(
          bloc.state === bpm,
          `The sensor read ${bpm}, but the state did not follow.`,
        );
      }
    },
  },
  {
    name: 'Closing the bloc ends the subscription',
    async run() {
      const [bloc, sensor] = await initialized();
      bloc.close();
      await settle();
      must(
        sensor.open === 0,
        'The bloc is closed, and its subscription is still open.',
      );
    },
  },
  {
    name: 'A second initialize leaves one subscription',
    async run() {
      const [bloc, sensor] = await initialized();
      await send(bloc, { type: 'initialize' });
      must(
        sensor.open === 1,
        `After a second initialize, ${sensor.open} subscriptions are open.`,
      );
    },
  },
] satisfies Check[];
