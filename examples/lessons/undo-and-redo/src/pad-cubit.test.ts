import { memoryStorage } from '@de-comp/runtime/persistence';
import { expect, test } from 'vitest';
import { PadCubit } from './pad-cubit';

function draw(pad: PadCubit, first: number, ...rest: number[]) {
  pad.startStroke(first);
  rest.forEach((pixel) => pad.continueStroke(pixel));
  pad.endStroke();
}

const topRow = (pad: PadCubit) => pad.state.filled.filter((pixel) => pixel < 10);

test('a stroke is one step, and a new stroke ends the chance to redo', () => {
  const pad = new PadCubit(memoryStorage());
  draw(pad, 0, 1, 2);
  pad.history.undo();
  expect(topRow(pad)).toEqual([]);
  pad.history.redo();
  expect(topRow(pad)).toEqual([0, 1, 2]);

  pad.history.undo();
  draw(pad, 9);
  expect(pad.history.state).toEqual({ canUndo: true, canRedo: false });
});

test('only the last five strokes can be undone', () => {
  const pad = new PadCubit(memoryStorage());
  for (let pixel = 0; pixel < 7; pixel++) draw(pad, pixel);
  for (let times = 0; times < 7; times++) pad.history.undo();
  expect(topRow(pad)).toEqual([0, 1]);
});

test('an undo is saved, and a restored drawing has no history', () => {
  const storage = memoryStorage();
  const pad = new PadCubit(storage);
  draw(pad, 0);
  draw(pad, 1);
  pad.history.undo();
  pad.close();

  const reopened = new PadCubit(storage);
  expect(topRow(reopened)).toEqual([0]);
  expect(reopened.history.state).toEqual({ canUndo: false, canRedo: false });
});
