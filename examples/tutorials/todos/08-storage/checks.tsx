import { BrowserStorageTodosApi } from '@data/todos-storage';
import { firstValueFrom } from 'rxjs';
import { must, page, type Check } from '../../../checks';

export default [
  {
    name: 'The app opens with the todos of an earlier visit',
    async run({ start }) {
      const todo = {
        id: 'tea',
        title: 'Buy tea',
        description: '',
        completed: false,
        createdAt: 1,
      };
      await new BrowserStorageTodosApi('todos').save(todo);
      await start();
      await page.shows(
        'Buy tea',
        'A todo was stored under the name “todos”, but the app does not show it.',
      );
    },
  },
  {
    name: 'A new todo is stored for the next visit',
    async run({ start }) {
      await start();
      await page.press('New todo');
      await page.fill('Title', 'Post the parcel');
      await page.press('Save');
      await page.find(
        'checkbox',
        'Post the parcel',
        'A new todo does not appear in the list.',
      );
      const { data = [] } = await firstValueFrom(
        new BrowserStorageTodosApi('todos').todos,
      );
      must(
        data.some(({ title }) => title === 'Post the parcel'),
        'The new todo is on the screen, but not in the browser’s storage.',
      );
    },
  },
  {
    name: 'Samples, if there are any, stay deleted',
    async run({ start }) {
      await start();
      const api = new BrowserStorageTodosApi('todos');
      const { data: samples = [] } = await firstValueFrom(api.todos);
      for (const { id } of samples) await api.delete(id);
      must(
        samples.length === 0 || localStorage.length > 0,
        'With the samples deleted, the storage is as on a first visit, so they would come back. Store that they were saved.',
      );
    },
  },
] satisfies Check[];
