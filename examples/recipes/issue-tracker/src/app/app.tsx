import { RepositoryProvider } from '@de-comp/runtime/react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Route, Routes, useLocation } from 'react-router';
import { IssueDetailView } from './issue-detail-view';
import { IssueListView } from './issue-list-view';
import { IssueStore, type IssueDraft } from './issue-store';
import { NewIssueView } from './new-issue-view';
import { UnsentIssues } from './unsent-issues';

export function App({ store }: { store: IssueStore }): ReactNode {
  const location = useLocation();
  const [firstLocation] = useState(location);
  const screens = useRef<HTMLDivElement>(null);

  // The control that was pressed is gone, so give the focus to the new screen.
  useEffect(() => {
    if (location !== firstLocation) screens.current?.focus();
  }, [location, firstLocation]);

  const [unsent, setUnsent] = useState<IssueDraft[]>([]);
  const keep = (draft: IssueDraft): void => setUnsent((all) => [...all, draft]);

  function discard(draft: IssueDraft): void {
    setUnsent((all) => all.filter((other) => other !== draft));
    screens.current?.focus();
  }

  function resend(draft: IssueDraft): void {
    discard(draft);
    store.create(draft).catch(() => keep(draft));
  }

  return (
    <RepositoryProvider of={IssueStore} value={store}>
      <UnsentIssues drafts={unsent} onResend={resend} onDiscard={discard} />
      <div ref={screens} tabIndex={-1} style={{ outline: 'none' }}>
        <Routes>
          <Route path="/" element={<IssueListView />}>
            <Route path="issues/new" element={<NewIssueView onUnsent={keep} />} />
            <Route path="issues/:id" element={<IssueDetailView />} />
          </Route>
        </Routes>
      </div>
    </RepositoryProvider>
  );
}
