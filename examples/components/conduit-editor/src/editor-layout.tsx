import { Button, Errors, Field, Form, SubmitButton } from '@shared/conduit/ui';
import type { KeyboardEvent, ReactNode } from 'react';
import type { Draft, EditorLocalization, EditorState } from './editor-bloc';
import './editor.css';

interface Props extends EditorState {
  draft: Draft;
  text: EditorLocalization;
  onChange(change: Partial<Draft>): void;
  onTagEntered(): void;
  onDiscard(): void;
  onSubmit(): void;
}

export function EditorLayout({
  draft,
  text,
  isSending = false,
  onChange,
  ...props
}: Props): ReactNode {
  const field = (
    name: keyof typeof text.labels,
    more?: { rows?: number; placeholder?: string },
  ): ReactNode => (
    <Field
      {...more}
      name={name}
      label={text.labels[name]}
      value={draft[name]}
      readOnly={isSending}
      onChange={(value) => onChange({ [name]: value })}
    />
  );

  function onTagKey(event: KeyboardEvent): void {
    // Safari marks the Enter that ends an input method's composition only by its key code.
    if (event.key !== 'Enter' || event.nativeEvent.isComposing || event.keyCode === 229)
      return;
    event.preventDefault();
    props.onTagEntered();
  }

  return (
    <Form className="form editor" onSubmit={props.onSubmit}>
      {props.isRestored && (
        <div className="notice">
          <span>{text.restored}</span>
          <Button onClick={props.onDiscard}>{text.discard}</Button>
        </div>
      )}
      {field('title')}
      {field('description')}
      {field('body', { rows: 10 })}
      <div onKeyDown={onTagKey}>
        {field('newTag', { placeholder: text.tagPlaceholder })}
      </div>
      <div className="tag-list">
        {draft.tagList.map((tag) => (
          <Button
            key={tag}
            className="tag-default tag-pill"
            aria-label={text.removeTag(tag)}
            onClick={() =>
              onChange({ tagList: draft.tagList.filter((other) => other !== tag) })
            }
          >
            {tag}
          </Button>
        ))}
      </div>
      <Errors failure={props.failure} text={text} />
      <SubmitButton isSending={isSending}>{text.publish}</SubmitButton>
    </Form>
  );
}
