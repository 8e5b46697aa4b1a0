import { drawWith, must, page, settle, type Check } from '../../checks';
import { PlayerCubit } from '../../lessons/reading-state/src/player-cubit';
import { Track } from '../../lessons/reading-state/src/readers';

export default [
  {
    name: 'The card follows the track',
    async run() {
      const player = new PlayerCubit();
      await drawWith([player], <Track />);
      for (const track of [2, 3]) {
        player.skip();
        await page.shows(
          `Track ${track}`,
          `The player is on track ${track}, but the card is not.`,
        );
      }
    },
  },
  {
    name: 'The volume does not make it render',
    async run() {
      const player = new PlayerCubit();
      await drawWith([player], <Track />);
      await page.shows('Renders: ', 'The card no longer counts its renders.');
      const before = page.text;
      player.turn(1);
      await settle();
      must(
        page.text === before,
        'Only the volume changed, and Track rendered again. Select the track.',
      );
    },
  },
] satisfies Check[];
