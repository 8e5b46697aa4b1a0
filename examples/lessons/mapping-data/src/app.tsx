import { useState, type ReactNode } from 'react';
import { readReply } from './api-model';
import { toParcel } from './app-model';
import { toSteps } from './component-model';
import { replies } from './replies';
import { StepsLayout } from './steps-layout';

function Model({ name, value }: { name: string; value: object }): ReactNode {
  const fields = Object.entries(value).map(([key, field]) => `${key}: ${field}`);
  return (
    <div>
      <span className="badge">{name}</span>
      <pre>{fields.join(', ')}</pre>
    </div>
  );
}

function Journey({ body }: { body: string }): ReactNode {
  const reply = readReply(body);
  if (!reply.ok)
    return <p className="error">{`Stopped at the schema. ${reply.failure.detail}`}</p>;

  const parcel = toParcel(reply.value);
  const steps = toSteps(parcel);
  return (
    <section className="card">
      <Model name="API model" value={reply.value} />
      <Model name="App model" value={parcel} />
      <Model name="Component model" value={steps} />
      <StepsLayout {...steps} />
    </section>
  );
}

export function App(): ReactNode {
  const [body, setBody] = useState(replies.Good);
  return (
    <>
      <div className="row">
        {Object.entries(replies).map(([name, reply]) => (
          <button
            key={name}
            aria-pressed={reply === body}
            onClick={() => setBody(reply)}
          >
            {name}
          </button>
        ))}
      </div>
      <label className="field">
        <span className="muted">A made-up reply. Edit it.</span>
        <textarea
          rows={6}
          spellCheck={false}
          style={{ font: '0.85rem/1.4 ui-monospace, monospace' }}
          value={body}
          onChange={(event) => setBody(event.target.value)}
        />
      </label>
      <Journey body={body} />
    </>
  );
}
