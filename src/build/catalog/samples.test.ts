import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { firstValueFrom } from 'rxjs';
import { expect, test } from 'vitest';
import { readSamples } from './samples.ts';

const samples = readSamples();
const load = (path: string) => import(`${process.cwd()}/templates/samples/${path}.ts`);

test('every component and recipe has a sample', () => {
  const recipes = readdirSync('examples/recipes').map((name) =>
    name === 'counter' ? 'themed-counter' : name,
  );
  expect(Object.keys(samples)).toEqual(
    [...readdirSync('examples/components'), ...recipes, 'sample-data'].sort(),
  );
});

test('a sample imports only samples, and packages that need no download', () => {
  const files = Object.entries(samples).flatMap(([item, files]) =>
    Object.entries(files).map(([name, text]) => ({ item, name, text })),
  );
  const modules = files.map(({ item, name }) => `${item}/${posix.parse(name).name}`);
  const allowed =
    /^(react|rxjs|@de-comp\/runtime|@components\/|@shared\/conduit|@data\/(todos|weather)-)/;
  const strays = files.flatMap(({ item, name, text }) =>
    [...text.matchAll(/from '([^']+)'/g)]
      .filter(([, from]) => !modules.includes(posix.join(item, from!)) && !allowed.test(from!))
      .map(([, from]) => `${item}/${name}: ${from}`),
  );
  expect(strays).toEqual([]);
});

test("a re-export becomes the example's file, under the new name", () => {
  expect(samples.chat!['chat-localization.ts']).toMatch(
    /^import type \{ ChatLocalization \} from '@components\/chat';\n\nexport const chatLocalization: ChatLocalization = \{/,
  );
});

test("a recipe's folders become one import, and a file is copied once", () => {
  const sample = samples['issue-tracker']!;
  expect(sample['field-view.tsx']!.match(/@components\/issue-tracker/g)).toHaveLength(1);
  expect(sample['field-view.tsx']).toContain("from './issue-localization'");
  expect(sample['field-view.tsx']).not.toContain('#region');
  expect(sample).not.toHaveProperty(['english.ts']);
});

test('a copied class no longer names the contract, which the user may change', () => {
  expect(samples['shopping-cart']!['sample-shop.ts']).toContain('export class SampleShop {');
  expect(samples['shopping-cart']!['sample-shop.ts']).not.toMatch(/(Cart|Shelf)Repository/);
});

test("a copied helper claims only the members that the sample's repository calls", () => {
  expect(samples['sign-up']!['sample-accounts.ts']).toContain(
    "Accounts = Pick<FieldRepository & SignUpRepository, 'signUp' | 'isTaken'>;",
  );
  const all = Object.values(samples).flatMap((files) => Object.values(files));
  expect(all.join('').match(/\): \w+Repository \{|Repository, >/g)).toBeNull();
});

test('the todos samples share their todos', async () => {
  const { editRepository } = await load('todo-edit/edit-repository');
  const { statsRepository } = await load('todos-stats/stats-repository');
  await editRepository.save({ id: 'new', title: 'Buy a map', description: '' });
  expect(await firstValueFrom(statsRepository.counts)).toEqual({ active: 4, completed: 2 });
});

test("Conduit's samples share their articles", async () => {
  const { editorRepository } = await load('conduit-editor/editor-repository');
  const { articleRepository } = await load('conduit-article/article-repository');
  const { feedRepository } = await load('conduit-feed/feed-repository');
  const draft = { title: 'Moss', description: '', body: '', tagList: [], newTag: '' };
  const { slug } = (await editorRepository.publish(undefined, draft)).value;
  await articleRepository.setFavorite(slug, true);
  const favorites = feedRepository.articles({ kind: 'favorited', name: 'wren' }, 0, 10);
  expect(await firstValueFrom(favorites)).toMatchObject({
    data: { articles: [{ title: 'Moss', favoritesCount: 1 }] },
  });

  await articleRepository.deleteArticle(slug);
  expect(await firstValueFrom(articleRepository.article(slug))).toMatchObject({
    failure: { type: 'notFound' },
  });
});
