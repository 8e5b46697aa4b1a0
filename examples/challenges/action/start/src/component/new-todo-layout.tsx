import type { ReactNode } from 'react';

interface Props {
  title: string;
  invalid: boolean;
  onType: (title: string) => void;
  onSubmit: () => void;
  onCancel: () => void;
}

export function NewTodoLayout(props: Props): ReactNode {
  const { title, invalid, onType, onSubmit, onCancel } = props;
  return (
    <form
      className="stack"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit();
      }}
    >
      <div className="row">
        <input
          className="grow"
          aria-label="Title"
          aria-invalid={invalid}
          placeholder="What needs doing?"
          size={4}
          value={title}
          onChange={({ target }) => onType(target.value)}
        />
        <button type="submit">Add</button>
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
      {invalid && (
        <p className="error" role="alert">
          A todo needs a title.
        </p>
      )}
    </form>
  );
}
