// Under React 18.2, importing `act` by name would fail before the check below can say why.
import * as React from 'react';
import { explore, type Exploration } from '../explore/explore.js';
import { checkOptions, isFunction } from '../explore/options.js';
import { ModuleLoaded } from '../explore/order-rendering.js';
import type { ExploreViewOptions, ViewStep } from './options.js';
import { getReportListener, reportFailure } from './report.js';
import { ScreenList, type ExploredScreen } from './screen-list.js';
import { UnheldAwaits } from './unheld-awaits.js';
import { ViewSubject } from './view-subject.js';

/** What {@link exploreView} did, when no order failed. */
export interface ViewExploration extends Exploration {
  /** Each distinct screen that was reached, once, those with the fewest moves first. */
  readonly screens: readonly ExploredScreen[];
}

const maxModules = 20;

const isStep = (step: ViewStep): boolean =>
  typeof step === 'function' || (isFunction(step?.when) && isFunction(step.run));

/**
 * Renders a screen under every order of steps, replies, failures and pauses, each time afresh. It is
 * `exploreBloc` for the races between blocs, Coordinators and the router.
 *
 * @param options The scenario, and what has to hold in it.
 * @returns A promise of the screens that were reached. It rejects with a `RaceError`, which tells
 *   the shortest failing order and the text on the screen at its end.
 * @throws If a step's `when` was false in every order.
 * @remarks
 * - An order also fails on an error in rendering, even one that an error boundary catches, on an
 *   Action that nothing listens to, and on a provider's bloc that still works after unmounting.
 * - If there are more orders than `limit`, it runs a seeded sample. It keeps up to 500 screens.
 * - It does not reset `localStorage`, the address, or elements that were added to the body outside
 *   React, between orders. Use a memory router, and make storage in `render`.
 * - It waits for a module that React's `lazy` loads, but not for a router's own `lazy` routes. Load
 *   those pages before exploring.
 * - Each timer is a move, so give a TanStack Query client `gcTime: Infinity` and `retry: false`.
 * - It needs a DOM, `react-dom`, and the development build of React 18.3 or later.
 * @example
 * ```tsx
 * function Echo({ echo }: { echo: (text: string) => Promise<string> }) {
 *   const [heard, setHeard] = useState('');
 *   return (
 *     <>
 *       <button id="os" onClick={() => echo('Os').then(setHeard)} />
 *       <button id="oslo" onClick={() => echo('Oslo').then(setHeard)} />
 *       <output>{heard}</output>
 *     </>
 *   );
 * }
 *
 * // Rejects, because the reply to "Os" can come last.
 * await exploreView({
 *   render: (control) => <Echo echo={control(async (text: string) => text)} />,
 *   steps: [
 *     (container) => container.querySelector<HTMLElement>('#os')?.click(),
 *     (container) => container.querySelector<HTMLElement>('#oslo')?.click(),
 *   ],
 *   verify: (container) => container.textContent === 'Oslo',
 * });
 * ```
 */
export async function exploreView(options: ExploreViewOptions): Promise<ViewExploration> {
  const need = checkOptions('exploreView', options);
  need(isFunction(options.render), 'render: a function that returns an element');
  need(
    Array.isArray(options.steps) && options.steps.every(isStep),
    'steps: an array of functions, or of objects with the functions when and run',
  );
  need(typeof document !== 'undefined', 'a DOM: set the test environment to jsdom');
  need(!/^18\.[0-2]\./.test(React.version), `React 18.3 or later, and this is ${React.version}`);
  need(isFunction(React.act), "React's development build: set NODE_ENV to test");

  for (let count = 0; count <= maxModules; count++) {
    try {
      return await exploreAndReport(options);
    } catch (error) {
      if (!(error instanceof ModuleLoaded)) throw error;
    }
  }
  throw new Error(
    'The screen keeps suspending on something that is not held. If that is a repository, wrap it in render: control(repository). If it is lazy(), call that outside render.',
  );
}

async function exploreAndReport(options: ExploreViewOptions): Promise<ViewExploration> {
  const listener = getReportListener();
  const screens = new ScreenList(listener !== undefined);
  const awaits = new UnheldAwaits();
  try {
    const { orders, isExhaustive } = await explore(options, {
      name: 'exploreView',
      noun: 'screen',
      builder: 'render',
      defaultLimit: 200,
      createSubject: (order) => new ViewSubject(options, order, screens, awaits),
      addEscapes: (escapes) => awaits.addTo(escapes),
    });
    const { warning } = screens;
    if (warning) console.warn(warning);
    const result = { orders, isExhaustive: isExhaustive && !warning };
    listener?.({ ...result, screens: screens.all });
    return { ...result, screens: screens.all.map(({ html, order }) => ({ html, order })) };
  } catch (error) {
    if (error instanceof ModuleLoaded) throw error;
    listener?.({ isExhaustive: false, screens: screens.all, ...reportFailure(error) });
    throw error;
  }
}
