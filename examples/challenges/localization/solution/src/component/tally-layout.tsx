import type { ReactNode } from 'react';
import type { TallyLocalization } from './tally-localization';

interface Props {
  text: TallyLocalization;
  left: number;
  error: string | undefined;
  onAdd: () => void;
  onFinish: () => void;
}

export function TallyLayout({ text, left, error, onAdd, onFinish }: Props): ReactNode {
  return (
    <section className="card">
      <p className="big" role="status">
        {text.left(left)}
      </p>
      {left > 0 && <p className="muted">{text.doneIn(left)}</p>}
      <div className="row">
        <button onClick={onAdd}>{text.add}</button>
        <button onClick={onFinish}>{text.finish}</button>
      </div>
      {error && (
        <p className="error" role="alert">
          {error}
        </p>
      )}
    </section>
  );
}
