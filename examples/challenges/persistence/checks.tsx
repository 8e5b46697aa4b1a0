import { must, record, settle, type Check } from '../../checks';
import { PreferencesCubit } from '../../lessons/persistence/src/preferences-cubit';

/** Opens the preferences on stored data, and says what the user gets. */
async function open(version: number, state: object): Promise<string> {
  const items = new Map([['reader', JSON.stringify({ format: 1, version, state })]]);
  const cubit = new PreferencesCubit({
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
  });
  const failures = record(cubit.actions);
  await settle();
  const { size, serif } = cubit.state;
  return failures.length > 0
    ? 'a failure'
    : `${size} pixels ${serif ? 'with' : 'without'} serifs`;
}

async function opensAs(
  version: number,
  state: object,
  expected: string,
): Promise<void> {
  const found = await open(version, state);
  must(
    found === expected,
    `Version ${version}’s ${JSON.stringify(state)} should give ${expected}. It gives ${found}.`,
  );
}

export default [
  {
    name: 'Version 1’s preferences are kept',
    async run() {
      await opensAs(1, { large: true, serif: false }, '24 pixels without serifs');
      await opensAs(1, { large: false, serif: true }, '16 pixels with serifs');
    },
  },
  {
    name: 'Version 2’s still open',
    run: () => opensAs(2, { size: 20, serif: true }, '20 pixels with serifs'),
  },
  {
    name: 'Damaged data is still reported',
    run: () => opensAs(1, { large: 'very', serif: true }, 'a failure'),
  },
] satisfies Check[];
