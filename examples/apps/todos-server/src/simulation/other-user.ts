import { HttpTodosApi } from '@data/todos-http';
import type { TodosServer } from '@data/todos-server';

export interface OtherUser {
  addTodo(): void;
  renameFirstTodo(): void;
}

const madeUpTitles = ['Buy stamps', 'Call the plumber', 'Feed the cat', 'Oil the gate'];

/** A second client of the same server, whose network always works. */
export function otherUser(server: TodosServer): OtherUser {
  const api = new HttpTodosApi({
    url: 'http://localhost/api/todos',
    fetch: (url, init) => server.fetch(new Request(url, init)),
  });
  let count = 0;
  const nextTitle = (): string => madeUpTitles[count++ % madeUpTitles.length]!;

  return {
    addTodo() {
      const todo = { id: `other-${count}`, description: '', completed: false };
      void api.save({ ...todo, title: nextTitle(), createdAt: Date.now() });
    },
    renameFirstTodo() {
      const [first] = server.list();
      if (first) void api.save({ ...first, title: nextTitle() }, first);
    },
  };
}
