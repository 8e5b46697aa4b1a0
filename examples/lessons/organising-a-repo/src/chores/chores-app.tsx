import { MemoryTodosApi } from '@data/todos-api';
import { TodosRepository } from '@data/todos-repository';
import type { ReactNode } from 'react';
import { ChoresView } from './chores-view';

const madeUpTodo = {
  id: '1',
  title: 'Dust',
  description: '',
  completed: true,
  createdAt: 0,
};
const todos = new TodosRepository(new MemoryTodosApi([madeUpTodo]));

export function ChoresApp(): ReactNode {
  return (
    <section className="stack">
      <div className="row spread">
        <h2>Chores</h2>
        <button
          onClick={() =>
            void todos.save({
              id: `sweep-${Date.now()}`,
              title: 'Sweep',
              description: '',
            })
          }
        >
          Add a chore
        </button>
      </div>
      <ChoresView todos={todos} />
    </section>
  );
}
