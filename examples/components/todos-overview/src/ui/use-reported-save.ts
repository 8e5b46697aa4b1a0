'use client';

import { useBloc } from '@de-comp/runtime/react';
import { useEffect, useRef } from 'react';
import type { Change } from '../data/overview-repository';
import { OverviewBloc } from '../domain/overview-bloc';

/**
 * For the View of an editor that opens over the list. It wraps `save`, so that the list
 * shows a refusal which comes after the editor has closed.
 */
export function useReportedSave<
  Draft extends { readonly id: string },
  Outcome extends Awaited<Change>,
>(
  save: (draft: Draft) => Promise<Outcome>,
  onSavedAfterClosing?: () => unknown,
): (draft: Draft) => Promise<Outcome> {
  const overview = useBloc(OverviewBloc);

  const hasClosed = useRef(false);
  useEffect(() => {
    hasClosed.current = false;
    return () => void (hasClosed.current = true);
  }, []);

  function report(id: string, result: Awaited<Change>): void {
    if (result.ok) {
      overview.add({ type: 'saveEnded', id });
      if (hasClosed.current) onSavedAfterClosing?.();
    } else if (hasClosed.current && result.failure.type !== 'outcomeUnknown') {
      // The list hears of an unknown outcome from the repository.
      overview.add({ type: 'saveEnded', id, refusal: result.failure });
    }
  }

  return async (draft) => {
    const result = await save(draft);
    if (!overview.isClosed) report(draft.id, result);
    return result;
  };
}
