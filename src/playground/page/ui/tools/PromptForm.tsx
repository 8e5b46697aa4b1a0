import { useEffect, useId, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { Prompt } from '../../editor/tools/editor-tools.ts';
import { codeField } from './SearchFields.tsx';

export function PromptForm({ prompt, onClose }: { prompt: Prompt; onClose(): void }): ReactNode {
  const { label, value, selected, verb, hint, choices } = prompt;
  const field = useRef<HTMLInputElement>(null);
  const pending = useRef<AbortController>(undefined);
  const [isBusy, setIsBusy] = useState(false);
  const [error, setError] = useState<string>();
  const id = useId();

  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.setSelectionRange(selected?.from ?? 0, selected?.to ?? value.length);
  }, [selected, value]);

  useEffect(() => () => pending.current?.abort(), []);

  async function submit(form: FormData): Promise<void> {
    pending.current?.abort();
    const { signal } = (pending.current = new AbortController());
    setIsBusy(true);
    try {
      await prompt.submit(String(form.get('name')).trim(), String(form.get('choice')), signal);
      if (!signal.aborted) onClose();
    } catch (failure) {
      setError((failure as Error).message);
      if (!signal.aborted) field.current?.focus();
    }
    setIsBusy(false);
  }

  return (
    <form
      className="pg-prompt"
      onSubmit={(event) => {
        event.preventDefault();
        void submit(new FormData(event.currentTarget));
      }}
    >
      <label htmlFor={id}>{label}</label>
      <input
        {...codeField}
        ref={field}
        id={id}
        name="name"
        defaultValue={value}
        aria-invalid={error !== undefined}
        aria-describedby={`${id}-error ${id}-hint`}
        onChange={() => setError(undefined)}
      />
      <p id={`${id}-error`} role="alert">
        {error}
      </p>
      {choices && (
        <div className="pg-choices" role="radiogroup" aria-label={choices.legend}>
          {Object.entries(choices.options).map(([choice, text], index) => (
            <label key={choice}>
              <input type="radio" name="choice" value={choice} defaultChecked={index === 0} />
              {text}
            </label>
          ))}
        </div>
      )}
      <div className="pg-prompt-foot">
        <p id={`${id}-hint`}>{isBusy ? 'Working…' : hint}</p>
        <button type="button" className="pg-button" onClick={onClose}>
          Cancel
        </button>
        <button className="pg-button pg-primary">{verb}</button>
      </div>
    </form>
  );
}
