import '@shared/theme/theme.css';
import './app.css';
import type { Metadata } from 'next';
import type { PropsWithChildren, ReactNode } from 'react';

export const metadata: Metadata = { title: 'Todos' };

export default function RootLayout({ children }: PropsWithChildren): ReactNode {
  return (
    <html lang="en">
      <body>
        <div className="app">
          <header className="app-header">
            <svg viewBox="0 0 24 24" aria-hidden="true">
              <path d="M7 12.5l3.5 3.5 6.5-8" />
            </svg>
            <h1>Todos</h1>
          </header>
          <main>{children}</main>
          <footer className="app-footer">
            Saved on the server. Open a second window, and both stay in step.
          </footer>
        </div>
      </body>
    </html>
  );
}
