import { eventually, must, page, type Check } from '../../checks';

async function openDay(city: string, day: string): Promise<void> {
  const button = await eventually(
    () =>
      page.has('heading', city)
        ? page.all('button', new RegExp(`^${day}`))[0]
        : undefined,
    'Choosing a city no longer loads its week.',
  );
  button.click();
  await page.shows(`/${city}/${day}`, 'Opening a day no longer navigates to it.');
}

/** Newest first. */
const labels = (): string[] =>
  [...document.querySelectorAll('[aria-label=History] .badge')].map(
    ({ textContent }) => textContent,
  );

const visits = [
  ['Oslo', 'Friday'],
  ['Cairo', 'Saturday'],
] as const;

export default [
  {
    name: 'Each opened day appears in the history, with its city',
    async run({ start }) {
      await start();
      for (const [index, [city, day]] of visits.entries()) {
        await page.press(city);
        must(
          labels().length === index,
          'Choosing a city added to the history. Only opening a day should.',
        );
        await openDay(city, day);
        const label = await eventually(
          () => labels()[0],
          `${day} was opened in ${city}, but the history is empty.`,
        );
        // The wording is the reader's own, and may shorten the day.
        const named = visits
          .flat()
          .filter((name) =>
            label.toLowerCase().includes(name.slice(0, 3).toLowerCase()),
          );
        must(
          named.join() === `${city},${day}`,
          `${day} was opened in ${city}, but the newest label is “${label}”. It should name that city and that day.`,
        );
      }
    },
  },
  {
    name: 'Choosing another city closes the open day',
    async run({ start }) {
      await start();
      await page.press('Cairo');
      for (const [from, to] of [
        ['Cairo', 'Oslo'],
        ['Oslo', 'Cairo'],
      ] as const) {
        // Two days, so that going back one step is not enough.
        await openDay(from, 'Saturday');
        await openDay(from, 'Friday');
        await page.press(to);
        await page.find('heading', to, 'Choosing a city no longer loads its week.');
        await eventually(
          () => !page.text.includes('The router is at'),
          `${to} is chosen, but a day is still open.`,
        );
      }
    },
  },
] satisfies Check[];
