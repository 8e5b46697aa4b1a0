import { useState, type ReactNode } from 'react';
import { Subject } from 'rxjs';
import { draw, must, page, settle, type Check } from '../../checks';
import type { Board } from '../../lessons/initializing/src/departures-bloc';
import { DeparturesView } from '../../lessons/initializing/src/departures-view';

/** Draws the View at Harbour, and returns the function that makes a station answer. */
async function drawBoard(): Promise<(station: string) => Promise<void>> {
  const boards: Record<string, Subject<Board>> = {};
  const timetable = { board: (id: string) => (boards[id] ??= new Subject()) };
  function Stations(): ReactNode {
    const [stationId, setStationId] = useState('Harbour');
    const [compact, setCompact] = useState(false);
    return (
      <>
        <button onClick={() => setStationId('Airport')}>Airport</button>
        <button onClick={() => setCompact(!compact)}>Compact</button>
        <DeparturesView {...{ timetable, stationId, compact }} />
      </>
    );
  }
  await draw(<Stations />);
  return async (station) => {
    const trains = ['Zoo', 'Abbey'].map((to) => ({ to, minutes: 5 }));
    boards[station]?.next({ station, trains });
    await settle();
  };
}

export default [
  {
    name: 'A new station never shows the last one’s trains',
    async run() {
      const answer = await drawBoard();
      await answer('Harbour');
      await page.shows('From Harbour', 'Harbour answered, but its board is not shown.');
      await page.press('Airport');
      await page.shows(
        'Loading…',
        'Airport has not answered yet, and Harbour’s board is still shown.',
      );
      await answer('Airport');
      await answer('Harbour');
      await page.shows(
        'From Airport',
        'Airport was chosen last, but its board is not shown.',
      );
    },
  },
  ...[true, false].map((byName): Check => ({
    name: `A to Z stays ${byName ? 'on' : 'off'} at the next station`,
    async run() {
      const answer = await drawBoard();
      if (byName) await page.press('A to Z');
      await page.press('Airport');
      await answer('Airport');
      must(
        page.all('listitem')[0]?.textContent.startsWith(byName ? 'Abbey' : 'Zoo'),
        'Changing the station also changed the sort order.',
      );
    },
  })),
  {
    name: 'Compact shows one train',
    async run() {
      const answer = await drawBoard();
      for (const rows of [1, 2]) {
        await page.press('Compact');
        await answer('Harbour');
        must(
          page.all('listitem').length === rows,
          `Compact was switched ${rows === 1 ? 'on' : 'off'}, but the board did not follow.`,
        );
      }
    },
  },
] satisfies Check[];
