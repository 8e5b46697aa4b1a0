import { expect, test } from 'vitest';
import { MemoryTodosApi } from './memory-todos-api';
import { makeTodo, readList, testTodosApi } from './test-support';

testTodosApi(() => new MemoryTodosApi());

test('starts with the todos that it is given', async () => {
  const todos = [makeTodo('a'), makeTodo('b')];
  expect((await readList(new MemoryTodosApi(todos))).data).toEqual(todos);
});
