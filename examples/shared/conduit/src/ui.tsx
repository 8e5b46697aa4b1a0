// Plain React components: they draw what they are given, so none has a bloc.
import type { ComponentProps, ComponentType, ReactNode } from 'react';
import { defaultAvatar } from './default-avatar';
import type { Author, CommonLocalization, RequestFailure } from './index';
import './ui.css';

/** A link that the app supplies. `id` is a username or a slug, and never a URL. */
export type LinkTo = ComponentType<{
  id: string;
  className?: string;
  children: ReactNode;
}>;

/** Ignores the second click of a double click, which would undo or repeat the first. */
export function Button({ onClick, ...props }: ComponentProps<'button'>): ReactNode {
  return (
    <button
      type="button"
      className="btn"
      {...props}
      onClick={(event) =>
        event.detail > 1 ? event.preventDefault() : onClick?.(event)
      }
    />
  );
}

export function SubmitButton(props: {
  isSending: boolean;
  children: string;
}): ReactNode {
  return (
    <Button type="submit" className="btn btn-solid" aria-disabled={props.isSending}>
      {props.children}
    </Button>
  );
}

export function Form(props: {
  className: string;
  onSubmit(data: FormData): void;
  children: ReactNode;
}): ReactNode {
  return (
    <form
      {...props}
      // Before React has started, Enter would otherwise put the fields in the address.
      method="dialog"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit(new FormData(event.currentTarget));
      }}
    />
  );
}

interface FieldProps extends Pick<
  ComponentProps<'input'>,
  | 'name'
  | 'type'
  | 'placeholder'
  | 'autoComplete'
  | 'readOnly'
  | 'value'
  | 'defaultValue'
> {
  label: string;
  /** Makes it a text area. */
  rows?: number;
  onChange?(value: string): void;
}

export function Field({ label, onChange, ...props }: FieldProps): ReactNode {
  const Control = props.rows ? 'textarea' : 'input';
  return (
    <label className="field">
      <span>{label}</span>
      <Control {...props} onChange={(event) => onChange?.(event.target.value)} />
    </label>
  );
}

export function Avatar({
  of,
  className,
}: {
  of: Author;
  className?: string;
}): ReactNode {
  const src = of.image || defaultAvatar(of.username);
  return <img className={`avatar ${className ?? ''}`} src={src} alt="" />;
}

interface BylineProps {
  of: { readonly author: Author; readonly createdAt: string };
  text: CommonLocalization;
  AuthorLink: LinkTo;
  avatarClass?: string;
}

export function Byline({ of, text, AuthorLink, avatarClass }: BylineProps): ReactNode {
  return (
    <div className="byline">
      <Avatar of={of.author} className={avatarClass} />
      <AuthorLink id={of.author.username} className="author">
        {of.author.username}
      </AuthorLink>
      <time dateTime={of.createdAt}>{text.date(of.createdAt)}</time>
    </div>
  );
}

export function TagList({ tags }: { tags: readonly string[] }): ReactNode {
  return (
    <div className="tag-list">
      {tags.map((tag, index) => (
        <span key={index} className="tag-default tag-pill">
          {tag}
        </span>
      ))}
    </div>
  );
}

interface FailureProps {
  failure: RequestFailure | undefined;
  text: CommonLocalization;
  onRetry?(): void;
}

export function Errors({ failure, text, onRetry }: FailureProps): ReactNode {
  if (!failure) return null;
  return (
    <div className="errors" role="alert">
      <ul className="error-messages">
        {text.failure(failure).map((message, index) => (
          <li key={index}>{message}</li>
        ))}
      </ul>
      {onRetry && <Button onClick={onRetry}>{text.retry}</Button>}
    </div>
  );
}

/** Stands in for data that has not come: a placeholder, or the reason. */
export function Pending(props: FailureProps): ReactNode {
  if (props.failure) return <Errors {...props} />;
  return <div className="skeleton" role="status" aria-label={props.text.loading} />;
}
