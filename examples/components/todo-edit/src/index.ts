export type { DraftStore } from './data/draft-store';
export type {
  EditConflict,
  EditDraft,
  EditFailure,
  EditRepository,
} from './data/edit-repository';
export type { EditAction } from './domain/edit-action';
export { EditBloc } from './domain/edit-bloc';
export type { EditEvent } from './domain/edit-event';
export type { EditState } from './domain/edit-state';
export type { EditLocalization } from './localization/edit-localization';
export { editContract } from './ui/edit-contract';
export {
  defaultEditLayouts,
  EditLayoutsProvider,
  type EditLayouts,
} from './ui/edit-layouts';
export { EditWidget } from './ui/edit-widget';
export type { FormLayoutProps } from './ui/form-layout';
export { isComposing } from './ui/is-composing';
export { useUnsavedText } from './ui/use-unsaved-text';
