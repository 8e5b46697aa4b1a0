import type { ReactNode } from 'react';

type Props = { title: string; status: string; subjects: string[] };

export function InboxLayout({ title, status, subjects }: Props): ReactNode {
  return (
    <section className="card" style={{ minHeight: 164, alignContent: 'start' }}>
      <div className="row spread">
        <h2>{title}</h2>
        <span className={status === 'failed' ? 'error' : 'notice'}>{status}</span>
      </div>
      {subjects.length === 0 && <p className="muted">Nothing to show</p>}
      <ul className="list">
        {subjects.map((subject) => (
          <li key={subject}>{subject}</li>
        ))}
      </ul>
    </section>
  );
}
