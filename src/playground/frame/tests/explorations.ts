import type { ViewReport } from '@de-comp/runtime/devtools/host';
import { limits } from '../../protocol/limits.ts';
import type { Gallery } from '../../protocol/messages.ts';
import { clip } from '../bridges/format-value.ts';

declare const __vitest_worker__: { current?: { fullTestName?: string } };

/** Listens to `exploreView`. The result fills as the tests run, up to what the page accepts. */
export function collectExplorations(): Omit<Gallery, 'css'> {
  const collected: Omit<Gallery, 'css'> = { explorations: [], isCut: false };
  let length = 0;
  const fits = ({ html }: { html: string }): boolean => {
    length += html.length;
    collected.isCut ||= length > limits.screensLength;
    return length <= limits.screensLength;
  };

  function add({ orders, isExhaustive, screens, failure }: ViewReport): void {
    if (collected.explorations.length === limits.explorationsPerFile) {
      return void (collected.isCut = true);
    }
    collected.explorations.push({
      test: clip(__vitest_worker__.current?.fullTestName ?? 'Outside a test'),
      orders,
      isExhaustive,
      failure: failure && {
        message: clip(failure.message),
        moves: failure.moves
          .filter(fits)
          .map((move) => ({ ...move, sentence: clip(move.sentence) })),
      },
      screens: screens
        .filter(fits)
        .map(({ html, order, moves }) => ({ html, order: clip(order), moves: moves.map(clip) })),
    });
  }

  Reflect.set(globalThis, Symbol.for('@de-comp/runtime/onViewExplored'), add);
  return collected;
}
