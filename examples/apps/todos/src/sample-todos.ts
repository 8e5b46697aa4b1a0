import type { Todo } from '@data/todos-api';

/** Made-up todos, for development and the playground. */
export const sampleTodos: readonly Todo[] = [
  { title: 'Book the night train', description: '', completed: true },
  {
    title: 'Water the tomatoes 🍅',
    description: 'Before it gets hot.',
    completed: false,
  },
  { title: 'Return the library books', description: '', completed: false },
  {
    title: 'Fix the bike light',
    description: 'The rear one flickers.',
    completed: false,
  },
].map((todo, index) => ({ ...todo, id: `sample-${index + 1}`, createdAt: index }));
