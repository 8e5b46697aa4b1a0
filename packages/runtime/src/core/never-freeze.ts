import { devExemptFromFreezing } from './development.js';

/**
 * Keeps development builds from freezing `value`, and what it holds now, when it becomes part of a
 * state or an Action. Use it for data that its owner goes on changing, such as a library's cache.
 * In production it only returns `value`.
 *
 * @example
 * ```ts
 * await forEach(repository.todos, (todos) => ({ status: 'ready', todos: neverFreeze(todos) }));
 * ```
 */
export function neverFreeze<Value>(value: Value): Value {
  devExemptFromFreezing?.(value);
  return value;
}
