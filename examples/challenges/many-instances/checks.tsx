import { must, page, Page, type Check } from '../../checks';

const row = async (name: string): Promise<Page> =>
  new Page(await page.find('group', name));

function onlyStarted(name: string, after: string): void {
  const started = page
    .all('group')
    .filter((group) => !new Page(group).has('button', 'Get'))
    .map((group) => group.getAttribute('aria-label'));
  must(
    started.join() === name,
    `Get was pressed for the ${name}. After ${after}, the download belongs to ${started.join(' and ') || 'no map'}.`,
  );
}

export default [
  {
    name: 'A download moves with its map',
    async run({ start }) {
      await start();
      await (await row('Cairngorms')).press('Get');
      await page.press('Reverse order');
      must(
        page.all('group')[0]?.textContent.includes('Pyrenees'),
        'The order was not reversed.',
      );
      onlyStarted('Cairngorms', 'reversing the order');
    },
  },
  {
    name: 'Removing a row leaves the others alone',
    async run({ start }) {
      await start();
      await (await row('High Tatras')).press('Get');
      await (await row('Dolomites')).press('Remove');
      must(!page.has('group', 'Dolomites'), 'The Dolomites were not removed.');
      onlyStarted('High Tatras', 'removing the row above');
    },
  },
] satisfies Check[];
