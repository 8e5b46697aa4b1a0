import { eventually, must, page, type Check } from '../../../checks';
import { drawOverview } from '../../../checks/todos';

export default [
  {
    name: 'The app shows its todos',
    async run({ start }) {
      await start();
      await page.find(
        'heading',
        'Todos',
        'The screen has no Shell. Put it in the route’s element.',
      );
      await eventually(
        () => page.text.includes('Fix the bike light'),
        () =>
          page.text.includes('Loading')
            ? 'The overview is still loading.'
            : 'The screen has no todos.',
      );
    },
  },
  {
    name: 'The list follows later changes',
    async run() {
      const { repository } = await drawOverview();
      await repository.save({ id: 'Tea', title: 'Tea', description: '' });
      await page.shows(
        'Tea',
        'A todo was added to the repository, but not to the screen.',
      );
      await repository.delete(['Milk']);
      await eventually(
        () => !page.text.includes('Milk'),
        'A todo was deleted from the repository, but is still on the screen.',
      );
    },
  },
  {
    name: 'The filter works, and survives a change to the list',
    async run() {
      const { repository } = await drawOverview();
      await page.press('Active');
      await eventually(
        () => !page.text.includes('Eggs'),
        '“Active” was pressed, but a completed todo is still shown.',
      );
      await repository.save({ id: 'Tea', title: 'Tea', description: '' });
      await page.shows('Tea', 'A new active todo is not shown under “Active”.');
      must(
        !page.text.includes('Eggs'),
        'A new list reset the filter. Spread this.state.',
      );
      await page.press('Completed');
      await eventually(
        () => page.text.includes('Eggs') && !page.text.includes('Milk'),
        '“Completed” was pressed, but the list is not just the completed todos.',
      );
      await page.press('All');
      await eventually(
        () => page.text.includes('Eggs') && page.text.includes('Milk'),
        '“All” did not bring every todo back. Keep them all in the state.',
      );
    },
  },
] satisfies Check[];
