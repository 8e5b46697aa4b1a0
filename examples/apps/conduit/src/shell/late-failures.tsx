import { Session } from '@data/conduit-repository';
import { useBloc } from '@de-comp/runtime/react';
import type { RequestFailure } from '@shared/conduit';
import { Button } from '@shared/conduit/ui';
import { useEffect, useState, type ReactNode } from 'react';
import { Link, useLocation, useNavigation } from 'react-router';
import { common } from '../localization/common';
import { pages as text } from '../localization/pages';

/** Tells of a write that fails after the user has left its page, whose bloc no longer can. */
export function LateFailures(): ReactNode {
  const session = useBloc(Session);
  const location = useLocation();
  const next = useNavigation().location;
  const [failures, setFailures] = useState<Record<string, RequestFailure>>({});

  useEffect(() => {
    const path = location.pathname + location.search;
    const visit = session.writes.subscribe(async (write) => {
      const result = await write;
      if (!result.ok && visit.closed)
        setFailures((others) => ({ ...others, [path]: result.failure }));
    });
    return () => visit.unsubscribe();
  }, [session, location, next]);

  return Object.entries(failures).map(([path, failure]) => {
    const dismiss = (): void => setFailures(({ [path]: _, ...others }) => others);
    return (
      <div key={path} className="notice session-notice" role="alert">
        <span>{[text.notSaved, ...common.failure(failure)].join(' ')}</span>
        <Link to={path} className="btn" onClick={dismiss}>
          {text.backToPage}
        </Link>
        <Button onClick={dismiss}>{text.dismiss}</Button>
      </div>
    );
  });
}
