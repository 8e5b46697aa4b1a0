export { editText as editLocalization } from '../../../examples/apps/dashboard/src/features/edit/edit-localization';
