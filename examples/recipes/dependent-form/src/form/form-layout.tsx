import type { ReactNode } from 'react';
import type { FormLocalization, FormState } from './contracts';

interface Props extends FormState {
  text: FormLocalization;
  onAnswer: (step: number, answer: string) => void;
  onProceed: () => void;
}

export function FormLayout({
  status,
  steps,
  text,
  onAnswer,
  onProceed,
}: Props): ReactNode {
  const failed = status === 'failed';
  return (
    <form
      className="card"
      method="dialog" // Before hydration, a submit must not reload the page.
      onSubmit={(event) => {
        event.preventDefault();
        onProceed();
      }}
    >
      <h2>{text.title}</h2>
      {steps.map(({ question, answer = '' }, step) => (
        <label key={question.id} className="field">
          <span>{question.label}</span>
          <select
            required
            value={answer}
            onChange={(event) => onAnswer(step, event.target.value)}
          >
            <option value="" disabled>
              {text.choose}
            </option>
            {question.options.map(({ value, label }) => (
              <option key={value} value={value}>
                {label}
              </option>
            ))}
          </select>
        </label>
      ))}
      <p className={failed ? 'error' : 'muted'} role="status">
        {text.status[status]}
      </p>
      <button type="submit" aria-disabled={!failed && status !== 'complete'}>
        {failed ? text.retry : text.submit}
      </button>
    </form>
  );
}
