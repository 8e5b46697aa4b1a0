import type { ReactNode } from 'react';

interface Props {
  title: string;
  invalid: boolean;
  onType: (title: string) => void;
  onSubmit: () => void;
}

export function NewTodoLayout({ title, invalid, onType, onSubmit }: Props): ReactNode {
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
          size={8}
          value={title}
          onChange={({ target }) => onType(target.value)}
        />
        {/* The second click of a double click would submit the emptied field. */}
        <button
          type="submit"
          onClick={(event) => event.detail > 1 && event.preventDefault()}
        >
          Add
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
