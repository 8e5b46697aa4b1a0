import { failure, success } from '@de-comp/runtime';
import { exploreBloc } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import type { RecoveryLocalization } from '../localization/recovery-localization';
import { RecoveryBloc } from './recovery-bloc';

const first = { key: 'a', text: '{' };
const second = { key: 'b', text: '[' };

/** The button is there only while the question is. */
const confirm = (bloc: RecoveryBloc) =>
  bloc.state.confirming && bloc.add({ type: 'discardConfirmed' });

test('discards once, and only what was asked about, in every order', () => {
  let asked: unknown;
  return exploreBloc({
    build(control) {
      const entries = of([first], [first, second]);
      const discard = async () => success(undefined);
      return new RecoveryBloc(
        control({ entries, discard }),
        {} as RecoveryLocalization,
      );
    },
    steps: [
      (bloc) => bloc.add({ type: 'initialize' }),
      (bloc) => {
        asked = bloc.state.entries;
        bloc.add({ type: 'discardPressed' });
      },
      confirm,
      confirm,
    ],
    failWith: ({ method }) =>
      method === 'discard' ? failure({ type: 'storageBlocked' }) : [second],
    verify({ state }, { calls, failedCalls }) {
      const discards = calls.filter(({ method }) => method === 'discard');
      expect(discards.map(({ args }) => args)).toEqual([[asked]]);
      expect(state.hasFailed).toBe(failedCalls.includes(discards[0]!));
    },
  });
});
