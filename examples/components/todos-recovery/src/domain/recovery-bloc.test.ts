import { failure, success } from '@de-comp/runtime';
import { BehaviorSubject } from 'rxjs';
import { expect, test, vi } from 'vitest';
import type { RecoveryRepository } from '../data/recovery-repository';
import type { RecoveryLocalization } from '../localization/recovery-localization';
import { RecoveryBloc } from './recovery-bloc';

const [first, second] = [
  { key: 'a', text: '{' },
  { key: 'b', text: '[' },
];

function start() {
  const entries = new BehaviorSubject([first]);
  const discard = vi.fn<RecoveryRepository['discard']>(async () => success(undefined));
  const bloc = new RecoveryBloc({ entries, discard }, {} as RecoveryLocalization);
  bloc.add({ type: 'initialize' });
  return { bloc, entries, discard };
}

test('discards only what the user was asked about', async () => {
  const { bloc, entries, discard } = start();
  bloc.add({ type: 'discardPressed' });
  entries.next([first, second]);
  expect(discard).not.toHaveBeenCalled();

  bloc.add({ type: 'discardConfirmed' });
  await bloc.settled('discardConfirmed');
  expect(discard.mock.calls).toEqual([[[first]]]);
});

test('says when discarding failed', async () => {
  const { bloc, discard } = start();
  discard.mockResolvedValue(failure({ type: 'storageBlocked' }));
  bloc.add({ type: 'discardPressed' });
  bloc.add({ type: 'discardConfirmed' });
  await bloc.settled('discardConfirmed');
  expect(bloc.state).toEqual({ entries: [first], hasFailed: true });
});
