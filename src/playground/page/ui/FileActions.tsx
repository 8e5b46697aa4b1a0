import { useBlocState } from '@de-comp/runtime/react';
import { useId, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import type { Session } from '../session.ts';
import { fileName, pathRefusal, splitPath } from '../../../shared/paths.ts';
import { Button } from './Button.tsx';

interface NameFormProps {
  verb: 'Create' | 'Rename';
  /** The active file. A new one goes in its package. */
  path: string;
  taken: string[];
  onName(path: string): void;
  onCancel(): void;
}

function NameForm({ verb, path, taken, onName, onCancel }: NameFormProps): ReactNode {
  const [source, inner] = splitPath(path);
  const folder = inner.slice(0, -fileName(inner).length);
  const [name, setName] = useState(verb === 'Rename' ? inner : folder);
  const [refusal, setRefusal] = useState<string>();
  const refusalId = useId();
  return (
    <form
      className="pg-name-form"
      onKeyDown={({ key }) => key === 'Escape' && onCancel()}
      onSubmit={(event) => {
        event.preventDefault();
        const wanted = source + name.trim();
        const reason = pathRefusal(wanted, taken);
        setRefusal(reason);
        if (!reason) onName(wanted);
      }}
    >
      <label>
        File name in {source}
        <input
          autoFocus
          autoCapitalize="off"
          spellCheck={false}
          value={name}
          aria-invalid={refusal !== undefined}
          aria-describedby={refusalId}
          onChange={({ target }) => setName(target.value)}
        />
      </label>
      <p id={refusalId} role="alert">
        {refusal}
      </p>
      <button className="pg-button pg-primary">{verb}</button>
      <button type="button" className="pg-button" onClick={onCancel}>
        Cancel
      </button>
    </form>
  );
}

/** Adds a file beside the active one, or renames or deletes that one. */
export function FileActions({
  session,
  onNamed,
}: {
  session: Session;
  onNamed(): void;
}): ReactNode {
  const { files, notices, example } = session;
  const active = useBlocState(session.tabs, (state) => state.active);
  const [verb, setVerb] = useState<NameFormProps['verb']>();
  const firstButton = useRef<HTMLButtonElement>(null);

  if (verb && !(verb === 'Rename' && active === example.entry)) {
    const paths = Object.keys(files.state.files);
    return (
      <NameForm
        key={active}
        verb={verb}
        path={active}
        taken={verb === 'Rename' ? paths.filter((path) => path !== active) : paths}
        onName={(path) => {
          if (verb === 'Create') files.write(path, '');
          else if (path !== active) files.rename(active, path);
          setVerb(undefined);
          onNamed();
          session.reveal(path);
        }}
        onCancel={() => {
          flushSync(() => setVerb(undefined));
          firstButton.current?.focus();
        }}
      />
    );
  }

  const unlessEntry = (action: () => void) => (): void => {
    if (active !== example.entry) return action();
    const text = `The preview starts from ${fileName(active)}, so it cannot be renamed or deleted.`;
    notices.show({ topic: 'entry', text });
  };
  return (
    <div className="pg-file-actions">
      <Button
        ref={firstButton}
        icon="plus"
        label="New file"
        labelled="always"
        onClick={() => setVerb('Create')}
      />
      <span className="pg-spacer" />
      <Button
        icon="rename"
        label={`Rename ${fileName(active)}`}
        onClick={unlessEntry(() => setVerb('Rename'))}
      />
      <Button
        icon="trash"
        label={`Delete ${fileName(active)}`}
        onClick={unlessEntry(() => files.delete(active))}
      />
    </div>
  );
}
