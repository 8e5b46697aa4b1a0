import { useState, type ReactNode } from 'react';
import { Browser } from './browser';
import { respond, type Page } from './server';

export function App({ firstPage }: { firstPage: Page }): ReactNode {
  const [{ request, page }, setVisit] = useState({ request: 0, page: firstPage });
  const next = (): void =>
    setVisit({ request: request + 1, page: respond(request + 1) });
  return (
    <>
      <div className="row spread">
        <h2>The server sent</h2>
        <button onClick={next}>Next request</button>
      </div>
      <pre className="card">{page.html}</pre>
      <h2>The browser shows</h2>
      <Browser key={request} page={page} />
    </>
  );
}
