import { firstValueFrom, timer } from 'rxjs';
import type { Match, SearchRepository } from '../search/contracts';

const madeUpMenu: Match[] = Object.entries({
  Starter: ['Carrot soup', 'Crab cakes', 'Jalapeño poppers', 'Pear salad'],
  Main: ['Chickpea curry', 'Mushroom pie', 'Pea risotto', 'Käsespätzle'],
  Dessert: ['Carrot cake', 'Crème brûlée', 'Crêpes', 'Peach cobbler'],
}).flatMap(([detail, titles]) => titles.map((title) => ({ id: title, title, detail })));

/** Drops case and accents, so that "creme" finds "Crème". */
const fold = (text: string): string =>
  text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

export const sampleMenu: SearchRepository = {
  async search(query) {
    // Shorter queries take longer, so replies come back out of order.
    await firstValueFrom(timer(200 + 1000 / query.length));
    if (query === 'offline') throw new Error('No connection');
    const all = madeUpMenu.filter(({ title }) => fold(title).includes(fold(query)));
    return { matches: all.slice(0, 5), total: all.length };
  },
};
