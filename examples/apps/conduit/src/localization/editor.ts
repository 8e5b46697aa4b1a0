import type { EditorLocalization } from '@components/conduit-editor';
import { common } from './common';

export const editorLocalization: EditorLocalization = {
  ...common,
  labels: {
    title: 'Title',
    description: 'What is it about?',
    body: 'Text, in Markdown',
    newTag: 'Tags',
  },
  tagPlaceholder: 'Enter tags',
  publish: 'Publish Article',
  restored: 'This is your unpublished draft.',
  discard: 'Discard it',
  removeTag: (tag) => `Remove the tag ${tag}`,
};
