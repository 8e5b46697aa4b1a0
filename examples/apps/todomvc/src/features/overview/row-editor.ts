import type { OverviewTodo } from '@components/todos-overview';
import { createContext, type ReactNode } from 'react';

/** Gives a row its editor while it is being edited, and otherwise nothing. */
export const RowEditorContext = createContext<(todo: OverviewTodo) => ReactNode>(
  () => null,
);
