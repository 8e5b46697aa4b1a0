import { observeBlocs } from '@de-comp/runtime';
import { useEffect, useState, type ReactNode } from 'react';

/** Stands in for an error tracker. An app installs its observer once, at start-up. */
export function Reports(): ReactNode {
  const [reports, setReports] = useState<string[]>([]);
  useEffect(
    () =>
      observeBlocs({
        onError: (_bloc, error) => setReports((all) => [...all, String(error)]),
      }),
    [],
  );

  return (
    <section className="card" aria-label="Reports">
      <div className="row spread">
        <h2>What the developers see</h2>
        <span className="badge">{`Reports: ${reports.length}`}</span>
      </div>
      <samp>{reports.at(-1) ?? 'Nothing to mend.'}</samp>
    </section>
  );
}
