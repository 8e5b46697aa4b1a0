import { createControl } from '@de-comp/runtime/testing';
import { NEVER, throwError } from 'rxjs';
import { eventually, must, nthCall, type Check } from '../../checks';
import type { BuoyApi } from '../../lessons/repository-conditions/src/buoy-api';
import { buoyRepository } from '../../lessons/repository-conditions/src/buoy-repository';
import { ConditionsBloc } from '../../lessons/repository-conditions/src/component/conditions-bloc';

function watch(api: BuoyApi, city = 'Bergen'): ConditionsBloc {
  const bloc = new ConditionsBloc(buoyRepository(api));
  bloc.add({ type: 'initialize', city });
  return bloc;
}

const notAsked = 'The repository does not listen to api.signals.';

export default [
  {
    name: 'It follows the buoy of the city that is asked for',
    async run() {
      for (const city of ['Bergen', 'Cork']) {
        const control = createControl();
        watch(control({ signals: () => NEVER }), city);
        const {
          args: [followed],
        } = await nthCall<[string]>(control, 1, notAsked);
        must(
          followed.toLowerCase() === city.toLowerCase(),
          `It was asked for ${city}, and followed “${followed}”.`,
        );
      }
    },
  },
  {
    name: 'Each signal becomes Conditions',
    async run() {
      const control = createControl();
      const bloc = watch(control({ signals: () => NEVER }));
      const { answer } = await nthCall(control, 1, notAsked);
      const cases = [
        ['CLEAR', 20, false],
        ['RAIN', 8, true],
        ['CLOUD', -5, false],
        ['STORM', 3, true],
        ['CLEAR', 3, false],
        ['RAIN', 31, true],
      ] as const;

      for (const [sky, celsius, raining] of cases) {
        const kelvin = celsius + 273.15;
        await answer({ air: { kelvin }, sky });
        const { state } = bloc;
        must(
          state.status === 'ready',
          'A signal came, but the component got no success(…).',
        );
        must(
          Math.abs(state.conditions.celsius - celsius) < 0.1,
          `${kelvin.toFixed(2)} K is ${celsius} °C, but the component has ${state.conditions.celsius}.`,
        );
        must(
          state.conditions.raining === raining,
          `For ${sky}, raining should be ${raining}.`,
        );
      }
    },
  },
  {
    name: 'An error becomes a failure',
    async run() {
      for (const reason of ['NO_CARRIER', 'TIMEOUT']) {
        const bloc = watch({ signals: () => throwError(() => new Error(reason)) });
        await eventually(
          () => bloc.state.status === 'failed',
          `The radio failed with ${reason}, but the component got no failure(…).`,
        );
      }
    },
  },
] satisfies Check[];
