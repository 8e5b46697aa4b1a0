import type { ReactNode } from 'react';
import type { ScreenPart } from '../../protocol/messages.ts';

export const nameOf = ({ widget }: ScreenPart): string => widget.replace(/(?<=.)Widget$/, '');

const labelHeight = 24;
const inset = 3;

/** Puts each label on its outline's top edge, to the right of any that is there already. */
function placeLabels(
  parts: readonly ScreenPart[],
): { part: ScreenPart; left: number; top: number }[] {
  const placed: { part: ScreenPart; left: number; top: number; right: number }[] = [];
  for (const part of parts) {
    const { box } = part;
    if (box.top + box.height < labelHeight) continue;
    const width = nameOf(part).length * 7 + 20;
    const top = Math.max(0, box.top - labelHeight * 0.6);
    let left = Math.max(0, box.left) + inset;
    for (const other of placed.toSorted((a, b) => a.left - b.left)) {
      const overlaps = Math.abs(other.top - top) < labelHeight && other.left < left + width;
      if (overlaps) left = Math.max(left, other.right);
    }
    placed.push({ part, left, top, right: left + width });
  }
  return placed;
}

interface OutlinesProps {
  parts: readonly ScreenPart[];
  chosen: ScreenPart | undefined;
  onChoose(part: ScreenPart): void;
}

/** Drawn over the preview. Only the labels take a click, so the app under them still works. */
export function Outlines({ parts, chosen, onChoose }: OutlinesProps): ReactNode {
  return (
    <div className="pg-outlines" role="group" aria-label="Components in the preview">
      {parts.map(({ id, box, isNested }) => (
        <div
          key={id}
          className="pg-outline"
          data-chosen={id === chosen?.id}
          // A nested box often shares an edge with the one around it.
          style={{ ...box, outlineOffset: isNested ? 1 : 5 }}
        />
      ))}
      {placeLabels(parts).map(({ part, left, top }) => (
        <button
          key={part.id}
          type="button"
          style={{ left, top }}
          aria-pressed={part.id === chosen?.id}
          onClick={() => onChoose(part)}
        >
          <span>{nameOf(part)}</span>
        </button>
      ))}
    </div>
  );
}
