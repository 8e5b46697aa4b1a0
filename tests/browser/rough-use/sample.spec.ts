// The sweep's checks on planted faults, and on one real program.
import { expect, test } from '@playwright/test';
import { findFaults } from './find-faults.ts';
import { buildSite, findPrograms, inlineProgram } from './programs.ts';

const withState = (initial: string, markup: string) => `
  import { useState } from 'react';
  function App() {
    const [state, set] = useState(${initial});
    return <div>${markup}</div>;
  }`;

const planted: [string, string, RegExp][] = [
  [
    'a form that is sent twice',
    withState(
      '0',
      `<form onSubmit={(event) => { event.preventDefault(); setTimeout(() => set((n) => n + 1), 500); }}>
        <button>Order</button>
      </form>
      <p>{state}</p>`,
    ),
    /^double press: "Order"/,
  ],
  [
    'a row that moves under the pointer',
    withState(
      `['Tea', 'Mug']`,
      `{state.map((name) => (
        <p key={name}><button onClick={() => set(state.filter((it) => it !== name))}>{name}</button></p>
      ))}`,
    ),
    /^double press: "Tea"/,
  ],
  [
    'bare text that changes',
    withState('0', `<button onClick={() => set(1)}>Count: {state}</button>`),
    /^translator: "0" .* never updates/,
  ],
  [
    'bare text that is removed',
    withState('true', `<button onClick={() => set(false)}>Hide</button>{state && 'New'}`),
    /^translator: "New" .* makes removeChild throw/,
  ],
  [
    'an Enter that is checked only by `isComposing`',
    withState(
      `''`,
      `<input aria-label="Note" onKeyDown={({ key, nativeEvent }) => key === 'Enter' && !nativeEvent.isComposing && set('Sent')} />
      <p>{state}</p>`,
    ),
    /^input method: "Note"/,
  ],
];

for (const [name, app, fault] of planted) {
  test(`finds ${name}`, async ({ browser }, { outputDir }) => {
    const site = await buildSite(inlineProgram(name, app), outputDir);
    expect(await findFaults(browser, site)).toContainEqual(expect.stringMatching(fault));
  });
}

test('finds nothing in the generated form', async ({ browser }, { outputDir }) => {
  const form = findPrograms().find(({ name }) => name === 'generated/form')!;
  expect(await findFaults(browser, await buildSite(form, outputDir))).toEqual([]);
});
