import { useMemo, useState, type ReactNode } from 'react';
import { SamplePollRepository } from './features/poll/poll-repository';
import { PollView } from './features/poll/poll-view';
import './app.css';

export function App(): ReactNode {
  const repository = useMemo(() => new SamplePollRepository(), []);
  const [lastAction, setLastAction] = useState('None yet');

  return (
    <main className="demo">
      <h1>Poll component</h1>
      <PollView repository={repository} onAction={setLastAction} />
      <section className="demo-panel">
        <h2>The app's side</h2>
        <label>
          <input
            type="checkbox"
            onChange={(event) => repository.setFailing(event.target.checked)}
          />
          Make votes fail
        </label>
        <p>
          Last Action <output>{lastAction}</output>
        </p>
        <small>The votes are made up.</small>
      </section>
    </main>
  );
}
