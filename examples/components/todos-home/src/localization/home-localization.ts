import type { Tab } from '../domain/home-state';

export interface HomeLocalization {
  readonly tabs: Record<Tab, string>;
  readonly newTodo: string;
}
