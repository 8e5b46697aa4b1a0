import { eventually, must, page, type Check } from '../../../checks';
import { drawOverview } from '../../../checks/todos';

const noUndo = 'The deletion offers no Undo. Put the todos in the state’s deleted.';

export default [
  {
    name: 'A todo can be deleted and brought back',
    async run() {
      const shopping = await drawOverview();
      await page.press('Delete Milk');
      await shopping.holds('Eggs ✓, Bread', 'deleting Milk');
      await page.find('button', 'Undo', noUndo);
      await page.press('Undo');
      await shopping.holds('Milk, Eggs ✓, Bread', 'Undo');
      await eventually(
        () => !page.has('button', 'Undo'),
        'Undo is still offered after it was used.',
      );
      await page.press('Delete Bread');
      await shopping.holds('Milk, Eggs ✓', 'deleting Bread');
      await page.find('button', 'Undo', noUndo);
      await page.press('Undo');
      await shopping.holds('Milk, Eggs ✓, Bread', 'Undo');
    },
  },
  {
    name: 'Completed todos can be cleared and brought back',
    async run() {
      const shopping = await drawOverview();
      await page.press('Bread', 'checkbox');
      await page.press('Clear completed');
      await shopping.holds('Milk', '“Clear completed”');
      await page.find('button', 'Undo', noUndo);
      await page.press('Undo');
      await shopping.holds('Milk, Eggs ✓, Bread ✓', 'Undo');
      await page.press('Eggs', 'checkbox');
      await page.press('Clear completed');
      await shopping.holds('Milk, Eggs', 'unticking Eggs and “Clear completed”');
    },
  },
  {
    name: 'A refused deletion shows its failure, and no Undo',
    async run() {
      const shopping = await drawOverview();
      shopping.isFull = true;
      for (const button of ['Delete Milk', 'Clear completed']) {
        await page.press(button);
        await page.shows(
          'storage is full',
          `With storage that refuses, “${button}” shows no failure.`,
        );
        must(
          !page.has('button', 'Undo'),
          `“${button}” was refused, but Undo is offered.`,
        );
      }
    },
  },
  {
    name: 'A refused Undo can be tried again',
    async run() {
      const shopping = await drawOverview();
      await page.press('Delete Milk');
      await page.find('button', 'Undo', noUndo);
      shopping.isFull = true;
      await page.press('Undo');
      await page.shows(
        'storage is full',
        'With storage that refuses, Undo shows no failure.',
      );
      await page.find(
        'button',
        'Undo',
        'Undo was refused, and is no longer offered, so Milk is lost.',
      );
      shopping.isFull = false;
      await page.press('Undo');
      await shopping.holds('Milk, Eggs ✓, Bread', 'a second Undo');
    },
  },
] satisfies Check[];
