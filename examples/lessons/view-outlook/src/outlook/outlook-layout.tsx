import type { ReactNode } from 'react';

interface Props {
  highs: number[];
  day: number;
  alerts: ReactNode;
  onPick: (day: number) => void;
}

export function OutlookLayout({ highs, day, alerts, onPick }: Props): ReactNode {
  return (
    <>
      <div className="row">
        <output className="big grow">{`${highs[day] ?? '–'}°`}</output>
        {['Fri', 'Sat', 'Sun'].map((name, index) => (
          <button key={name} aria-pressed={index === day} onClick={() => onPick(index)}>
            {name}
          </button>
        ))}
      </div>
      {alerts}
    </>
  );
}
