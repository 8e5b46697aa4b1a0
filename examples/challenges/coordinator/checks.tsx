import { eventually, page, type Check } from '../../checks';

async function openFridayInOslo(): Promise<void> {
  await page.press('Oslo');
  const friday = await eventually(
    () => page.all('button', /^Friday/)[0],
    'Choosing a city no longer loads its week.',
  );
  friday.click();
  await page.shows('/Oslo/Friday', 'Opening a day no longer navigates to it.');
}

export default [
  {
    name: 'An opened day appears in the history',
    async run({ start }) {
      await start();
      await openFridayInOslo();
      const history = await page.region('History');
      await history.shows('Oslo, Friday', 'The history does not say “Oslo, Friday”.');
    },
  },
  {
    name: 'Choosing another city closes the open day',
    async run({ start }) {
      await start();
      await openFridayInOslo();
      await page.press('Cairo');
      await page.find('heading', 'Cairo', 'Choosing a city no longer loads its week.');
      await eventually(
        () => !page.text.includes('The router is at'),
        'Cairo is chosen, but a day is still open.',
      );
    },
  },
] satisfies Check[];
