import type { Todo } from '@data/todos-api';

/** Made up. The first two are done. */
export const sampleTodos: Todo[] = [
  'Book the flight',
  'Renew the passport',
  'Reserve a hotel',
  'Pack an umbrella',
  'Learn ten words',
].map((title, index) => ({
  id: `trip-${index}`,
  title,
  description: '',
  completed: index < 2,
  createdAt: index,
}));
