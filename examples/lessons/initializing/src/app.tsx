import { useMemo, useState, type ReactNode } from 'react';
import { DeparturesView } from './departures-view';
import { createTimetable, stations } from './timetable';

export function App(): ReactNode {
  const timetable = useMemo(() => createTimetable(), []);
  const [stationId, setStationId] = useState('Harbour');
  const [compact, setCompact] = useState(false);
  return (
    <>
      <div className="row">
        {stations.map((id) => (
          <button
            key={id}
            aria-pressed={id === stationId}
            onClick={() => setStationId(id)}
          >
            {id}
          </button>
        ))}
        <label className="row">
          <input
            type="checkbox"
            checked={compact}
            onChange={() => setCompact(!compact)}
          />
          Compact
        </label>
      </div>
      <DeparturesView timetable={timetable} stationId={stationId} compact={compact} />
      <p className="muted">A made-up timetable. Airport is slow to answer.</p>
    </>
  );
}
