import type { Author } from '@shared/conduit';
import {
  Avatar,
  Button,
  Byline,
  Field,
  Form,
  SubmitButton,
  type LinkTo,
} from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import type { Comment, CommentsLocalization } from './comments-bloc';
import './comments.css';

interface FormProps {
  user: Author;
  draft: string;
  isSending: boolean;
  text: CommentsLocalization;
  onChange(draft: string): void;
  onSubmit(): void;
}

export function FormLayout({
  user,
  draft,
  isSending,
  text,
  onChange,
  onSubmit,
}: FormProps): ReactNode {
  return (
    <Form className="card comment-form" onSubmit={onSubmit}>
      <Field
        label={text.label}
        placeholder={text.placeholder}
        rows={3}
        value={draft}
        readOnly={isSending}
        onChange={onChange}
      />
      <footer>
        <Avatar of={user} className="comment-author-img" />
        <SubmitButton isSending={isSending}>{text.post}</SubmitButton>
      </footer>
    </Form>
  );
}

interface CommentProps {
  comment: Comment;
  isOwn: boolean;
  text: CommentsLocalization;
  AuthorLink: LinkTo;
  onDelete(): void;
}

export function CommentLayout({
  comment,
  isOwn,
  text,
  AuthorLink,
  onDelete,
}: CommentProps): ReactNode {
  return (
    <div className="card">
      <header>
        <Byline
          of={comment}
          text={text}
          AuthorLink={AuthorLink}
          avatarClass="comment-author-img"
        />
        {isOwn && (
          <span className="mod-options">
            <Button aria-label={text.delete} onClick={onDelete}>
              <i className="ion-trash-a" />
            </Button>
          </span>
        )}
      </header>
      <div className="card-block">
        <p>{comment.body}</p>
      </div>
    </div>
  );
}
