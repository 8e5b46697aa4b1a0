import { Bloc } from '@de-comp/runtime';

type Todo = { title: string; done: boolean };

// #region bloc
type ChecklistEvent = { type: 'toggled'; title: string };
type ChecklistState = { todos: Todo[] };

export class ChecklistBloc extends Bloc<ChecklistEvent, ChecklistState> {
  constructor() {
    super({ todos: firstTodos });

    this.on('toggled', ({ title }, { emit }) => {
      const todos = this.state.todos.map((todo) =>
        todo.title === title ? { ...todo, done: !todo.done } : todo,
      );
      emit({ todos });
    });
  }
}
// #endregion

// Made up, and fixed for now. A repository will supply these later.
const firstTodos: Todo[] = [
  { title: 'Book the train', done: true },
  { title: 'Pack a raincoat', done: false },
  { title: 'Water the plants', done: false },
];
