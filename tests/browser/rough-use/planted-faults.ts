import { expect, test } from '@playwright/test';
import { findFaults } from './find-faults.ts';
import { buildSite, inlineProgram } from './programs.ts';

const withState = (initial: string, markup: string) => `
  import { useState } from 'react';
  function App() {
    const [state, set] = useState(${initial});
    return <div>${markup}</div>;
  }`;

export const planted: [string, string, RegExp][] = [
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

export function testFinding(faults: typeof planted) {
  for (const [name, app, fault] of faults) {
    test(`finds ${name}`, async ({ browser }, { outputDir }) => {
      const site = await buildSite(inlineProgram(name, app), outputDir);
      expect(await findFaults(browser, site)).toContainEqual(expect.stringMatching(fault));
    });
  }
}
