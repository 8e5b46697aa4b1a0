import type { ReactNode } from 'react';

/** The component's own model. It would serve a checkout as well as a parcel. */
export type Steps = { done: number; total: number };

export function StepsLayout({ done, total }: Steps): ReactNode {
  return (
    <div className="row" role="img" aria-label={`Step ${done} of ${total}`}>
      {Array.from({ length: total }, (_, step) => (
        <span
          key={step}
          className="grow"
          style={{
            height: 12,
            borderRadius: 6,
            background: step < done ? 'var(--ui-accent)' : 'var(--ui-border)',
          }}
        />
      ))}
    </div>
  );
}
