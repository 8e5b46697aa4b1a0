import type { CommentsLocalization } from '@components/conduit-comments';
import { common } from './common';

export const commentsLocalization: CommentsLocalization = {
  ...common,
  heading: 'Comments',
  label: 'Your comment',
  placeholder: 'Write a comment...',
  post: 'Post Comment',
  delete: 'Delete comment',
  signIn: 'Sign in to comment',
};
