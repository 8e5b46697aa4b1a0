import type { AccountLocalization } from '@components/conduit-account';
import type { ArticleLocalization } from '@components/conduit-article';
import type { CommentsLocalization } from '@components/conduit-comments';
import type { EditorLocalization } from '@components/conduit-editor';
import type { FeedLocalization } from '@components/conduit-feed';
import type { ProfileLocalization } from '@components/conduit-profile';
import { common } from './common';

export const feedLocalization: FeedLocalization = {
  ...common,
  pages: 'Pages',
  favorite: (title, count) => `Favorite ${title} (${count})`,
};

export const profileLocalization: ProfileLocalization = {
  ...common,
  follow: (isOn, username) => `${isOn ? 'Unfollow' : 'Follow'} ${username}`,
};

export const articleLocalization: ArticleLocalization = {
  ...profileLocalization,
  edit: 'Edit Article',
  delete: 'Delete Article',
  favorite: (isOn, count) => `${isOn ? 'Unfavorite' : 'Favorite'} Article (${count})`,
};

export const commentsLocalization: CommentsLocalization = {
  ...common,
  heading: 'Comments',
  label: 'Your comment',
  placeholder: 'Write a comment...',
  post: 'Post Comment',
  delete: 'Delete comment',
  signIn: 'Sign in to comment',
};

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

export const accountLocalization = (submit: string): AccountLocalization => ({
  ...common,
  labels: {
    image: 'Address of your picture',
    username: 'Username',
    bio: 'About you',
    email: 'Email',
    password: 'Password',
  },
  submit,
});
