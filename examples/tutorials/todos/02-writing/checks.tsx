import { failure } from '@de-comp/runtime';
import { eventually, page, type Check } from '../../../checks';
import { drawOverview } from '../../../checks/todos';

const toggleAll = 'Mark all as completed';
const refusal = 'storage is full';

export default [
  {
    name: 'A checkbox changes its todo in the repository',
    async run() {
      const shopping = await drawOverview();
      await page.press('Milk', 'checkbox');
      await shopping.holds('Milk ✓, Eggs ✓, Bread', 'ticking Milk');
      await page.press('Eggs', 'checkbox');
      await shopping.holds('Milk ✓, Eggs, Bread', 'unticking Eggs');
    },
  },
  {
    name: 'The top checkbox changes them all',
    async run() {
      const shopping = await drawOverview();
      await page.press(toggleAll, 'checkbox');
      await shopping.holds('Milk ✓, Eggs ✓, Bread ✓', 'ticking all');
      await page.press(toggleAll, 'checkbox');
      await shopping.holds('Milk, Eggs, Bread', 'unticking all');
    },
  },
  {
    name: 'A refusal is shown until a write succeeds',
    async run() {
      const shopping = await drawOverview();
      shopping.isFull = true;
      await page.press('Milk', 'checkbox');
      await page.shows(refusal, 'With full storage, ticking a todo shows no failure.');
      shopping.isFull = false;
      await page.press('Milk', 'checkbox');
      await eventually(
        () => !page.text.includes(refusal),
        'The next write succeeded, but the failure is still shown.',
      );
    },
  },
  {
    name: 'The top checkbox shows the repository’s own refusal',
    async run() {
      const { repository } = await drawOverview();
      repository.setCompleted = async () => failure({ type: 'storageBlocked' });
      await page.press(toggleAll, 'checkbox');
      await page.shows(
        'blocks storage',
        'The repository refused with storageBlocked, but the screen does not say so.',
      );
    },
  },
] satisfies Check[];
