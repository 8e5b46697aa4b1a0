import type { PropsWithChildren, ReactNode } from 'react';
import type { AssistantLocalization, Phase } from './contracts';
import './assistant.css';

interface Props extends PropsWithChildren {
  phase: Phase;
  words: string;
  active: boolean;
  text: AssistantLocalization;
  onToggle: () => void;
}

export function AssistantLayout({
  phase,
  words,
  active,
  text,
  onToggle,
  children,
}: Props): ReactNode {
  return (
    <section className="card assistant" data-phase={phase}>
      {children}
      <strong role="status">{text.phases[phase]}</strong>
      <p className="muted" dir="auto">
        {words}
      </p>
      {/* `detail` counts clicks. A double click on Stop must not start listening again. */}
      <button className="primary" onClick={({ detail }) => detail < 2 && onToggle()}>
        {active ? text.stop : text.start}
      </button>
    </section>
  );
}

export function MeterLayout({ level }: { level: number }): ReactNode {
  return (
    <div className="assistant-meter" aria-hidden>
      {[0.35, 0.7, 1, 0.6, 0.3].map((weight, bar) => (
        <span
          key={bar}
          style={{ height: 9 + 60 * weight * level, animationDelay: `${bar * 90}ms` }}
        />
      ))}
    </div>
  );
}
