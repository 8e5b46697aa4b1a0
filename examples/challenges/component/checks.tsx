import { drawWith, eventually, must, page, send, type Check } from '../../checks';
import { TravellersBloc } from '../../lessons/component-checklist/src/travellers/travellers-bloc';
import { TravellersWidget } from '../../lessons/component-checklist/src/travellers/travellers-widget';

const shown = (): string | undefined => page.all('status')[0]?.textContent;

export default [
  {
    name: 'The bloc counts up to four',
    async run() {
      const bloc = new TravellersBloc();
      for (const expected of [2, 3, 4, 4]) {
        const before = bloc.state.count;
        await send(bloc, { type: 'added' });
        const { count } = bloc.state;
        must(
          count === expected,
          `At ${before}, 'added' should leave ${expected}. It left ${count}.`,
        );
      }
    },
  },
  {
    name: 'The bloc counts down to one',
    async run() {
      const bloc = new TravellersBloc();
      for (let added = 0; added < 3; added++) await send(bloc, { type: 'added' });
      for (const expected of [3, 2, 1, 1]) {
        const before = bloc.state.count;
        await send(bloc, { type: 'removed' });
        const { count } = bloc.state;
        must(
          count === expected,
          `At ${before}, 'removed' should leave ${expected}. It left ${count}.`,
        );
      }
    },
  },
  {
    name: 'The Widget shows the bloc’s count and sends its events',
    async run() {
      const bloc = new TravellersBloc();
      await drawWith([bloc], <TravellersWidget />);
      await eventually(
        () => shown() === '1',
        () => `The bloc starts at 1, but the Widget shows ${shown() ?? 'no count'}.`,
      );
      for (const [button, count] of [
        ['One more', 2],
        ['One fewer', 1],
      ] as const) {
        await page.press(button);
        must(
          bloc.state.count === count,
          `“${button}” did not change the bloc’s count.`,
        );
        await eventually(
          () => shown() === String(count),
          'The bloc’s count changed, but the screen did not. Read it with useBlocState.',
        );
      }
      await send(bloc, { type: 'added' });
      await send(bloc, { type: 'added' });
      await eventually(
        () => shown() === '3',
        'Events from elsewhere made the count 3, but the screen does not show it. Read it with useBlocState.',
      );
    },
  },
] satisfies Check[];
