import { BehaviorSubject } from 'rxjs';
import { must, send, settle, type Check } from '../../checks';
import {
  PackingBloc,
  shownItems,
  type Item,
} from '../../lessons/optimistic-updates/src/packing/packing-bloc';

const packed = (items: readonly Item[]): string =>
  items.flatMap(({ name, isPacked }) => (isPacked ? name : [])).join(' and ') ||
  'nothing';

/** Makes the changes at once. The server then answers its newest request first. */
async function change(changes: Item[], expected: string, refused = ''): Promise<void> {
  const stored = new BehaviorSubject(
    ['Torch', 'Flask'].map((name) => ({ name, isPacked: false })),
  );
  const requests: (() => void)[] = [];
  const bloc = new PackingBloc({
    items: () => stored,
    async save(item) {
      await new Promise<void>((answer) => requests.push(answer));
      if (item.name === refused) throw new Error('Refused');
      stored.next(stored.value.map((old) => (old.name === item.name ? item : old)));
    },
  });
  await send(bloc, { type: 'initialize' });
  for (const item of changes) {
    await send(bloc, { type: 'ticked', item });
    must(
      shownItems(bloc.state).find(({ name }) => name === item.name)?.isPacked ===
        item.isPacked,
      `The change to ${item.name} is not shown until the server answers.`,
    );
  }
  while (requests.length > 0) {
    requests.pop()?.();
    await settle();
  }

  const { state } = bloc;
  must(
    state.pending.length === 0,
    'The server has answered every request, and a row still says “Saving…”.',
  );
  must(
    packed(stored.value) === expected,
    `The server should have ${expected} packed. It has ${packed(stored.value)}.`,
  );
  must(
    state.refused.join() === refused,
    `“Not saved” should be beside ${refused || 'nothing'}. It is beside ${state.refused.join(' and ') || 'nothing'}.`,
  );
}

const torch = { name: 'Torch', isPacked: true };
const flask = { name: 'Flask', isPacked: true };

export default [
  {
    name: 'Two quick ticks are both saved',
    run: () => change([torch, flask], 'Torch and Flask'),
  },
  {
    name: 'A refusal is shown beside its own item',
    run: () => change([torch, flask], 'Flask', 'Torch'),
  },
  {
    name: 'A tick and an untick arrive in order',
    run: () => change([torch, { ...torch, isPacked: false }], 'nothing'),
  },
] satisfies Check[];
