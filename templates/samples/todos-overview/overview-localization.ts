export { todoListText as overviewLocalization } from '../../../examples/apps/dashboard/src/features/todo-list/todo-list-localization';
