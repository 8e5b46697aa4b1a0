import { viewContract } from '@de-comp/runtime/react';
import { EditorBloc } from './editor-bloc';

export * from './editor-bloc';
export { EditorWidget } from './editor-widget';
export const editorContract = viewContract({ editor: EditorBloc });
