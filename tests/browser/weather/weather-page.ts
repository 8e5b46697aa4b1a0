import type { Page } from '@playwright/test';

/** The parts of the weather app, found in a way that holds in every language. */
export function weatherPage(page: Page) {
  const search = page.getByRole('search').getByRole('combobox');
  return {
    search,
    searchStatus: page.getByRole('search').getByRole('status'),
    matches: page.getByRole('listbox').getByRole('option'),
    city: page.getByRole('heading', { level: 2 }),
    temperature: page.locator('.forecast-temperature'),
    clock: page.locator('.forecast-hero time'),
    hours: page.locator('.forecast-hours time'),
    days: page.locator('.forecast-days time'),
    alert: page.getByRole('alert'),
    language: page.getByRole('banner').getByRole('combobox'),
    source: page.getByRole('contentinfo').getByRole('combobox'),
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    async find(query: string) {
      await search.fill(query);
      await search.press('Enter');
    },
  };
}
