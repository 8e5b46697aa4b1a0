import { createControl } from '@de-comp/runtime/testing';
import {
  drawWith,
  must,
  nthCall,
  page,
  send,
  unanswered,
  type Check,
} from '../../checks';
import { StoreBloc } from '../../lessons/modelling-state/src/store-bloc';
import { StoreWidget } from '../../lessons/modelling-state/src/store-widget';

function shows(status: string, subjects: string[], when: string): void {
  const found = /idle|loading|failed|ready/.exec(page.text)?.[0] ?? 'nothing';
  must(
    found === status,
    `${when}, the card should say “${status}”. It says “${found}”.`,
  );
  const listed = page.all('listitem').map(({ textContent }) => textContent);
  must(
    listed.join() === subjects.join(),
    `${when}, the card should list ${subjects.join() || 'nothing'}. It lists ${listed.join() || 'nothing'}.`,
  );
}

/** Refreshes once for each reply, and looks at the card during and after each. */
async function refresh(replies: (string[] | undefined)[]): Promise<void> {
  const control = createControl();
  const mail = control({ load: unanswered });
  const bloc = new StoreBloc(() => mail.load());
  await drawWith([bloc], <StoreWidget />);
  let subjects: string[] = [];
  shows('idle', subjects, 'At the start');
  for (const [index, reply] of replies.entries()) {
    await send(bloc, { type: 'refreshRequested' });
    shows('loading', subjects, `During refresh ${index + 1}`);
    await (
      await nthCall(control, index + 1, 'A refresh loaded no mail.')
    ).answer(reply);
    subjects = reply ?? subjects;
    shows(reply ? 'ready' : 'failed', subjects, `After refresh ${index + 1}`);
  }
}

export default [
  {
    name: 'A failure is forgotten at the next refresh',
    run: () => refresh([undefined, ['Parcel']]),
  },
  {
    name: 'The subjects outlive a failure',
    run: () => refresh([['Lunch'], undefined, ['Tickets']]),
  },
  { name: 'An empty inbox is ready', run: () => refresh([[]]) },
] satisfies Check[];
