import { failure, observeBlocs, success } from '@de-comp/runtime';
import { must, send, type Check } from '../../checks';
import { VoucherBloc } from '../../lessons/errors/src/voucher-bloc';
import { english } from '../../lessons/errors/src/voucher-localization';
import type { VoucherRepository } from '../../lessons/errors/src/voucher-repository';

/** Enters a code, and gives what the customer and the developers learn. */
async function enter(
  redeem: VoucherRepository['redeem'],
): Promise<{ shown: string; reports: unknown[] }> {
  const reports: unknown[] = [];
  const stop = observeBlocs({ onError: (_, error) => reports.push(error) });
  const bloc = new VoucherBloc({ redeem }, english);
  await send(bloc, { type: 'codeEntered', code: 'AUTUMN' });
  stop();
  const { state } = bloc;
  return {
    shown: state.status === 'failed' ? state.reason.type : state.status,
    reports,
  };
}

export default [
  {
    name: 'A bug is shown as unexpected',
    async run() {
      const { shown } = await enter(() => Promise.reject(new TypeError('No basket')));
      must(shown === 'unexpected', `redeem threw, and the customer sees '${shown}'.`);
    },
  },
  {
    name: 'A bug reaches the developers',
    async run() {
      for (const bug of [new TypeError('No basket'), new RangeError('No total')]) {
        const { reports } = await enter(() => Promise.reject(bug));
        must(reports.length > 0, 'redeem threw, and the observer heard nothing.');
        must(
          reports.some((report) => report === bug || (report as Error)?.cause === bug),
          'The observer got another error than the one that was thrown.',
        );
      }
    },
  },
  {
    name: 'Expected outcomes are shown, and not reported',
    async run() {
      const outcomes = {
        applied: success(20),
        offline: failure({ type: 'offline' }),
        unknown: failure({ type: 'unknown' }),
      } as const;
      for (const [expected, outcome] of Object.entries(outcomes)) {
        const { shown, reports } = await enter(async () => outcome);
        must(
          shown === expected,
          `The customer should see '${expected}', and sees '${shown}'.`,
        );
        must(reports.length === 0, `'${expected}' is no bug, but it was reported.`);
      }
    },
  },
] satisfies Check[];
