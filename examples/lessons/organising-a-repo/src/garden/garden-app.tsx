import type { ReactNode } from 'react';
import { BehaviorSubject } from 'rxjs';
import { GardenView, plants } from './garden-view';

const watered = new BehaviorSubject(5);

export function GardenApp(): ReactNode {
  return (
    <section className="stack">
      <div className="row spread">
        <h2>Garden</h2>
        <button onClick={() => watered.next(Math.min(watered.value + 1, plants))}>
          Water a plant
        </button>
      </div>
      <GardenView watered={watered} />
    </section>
  );
}
