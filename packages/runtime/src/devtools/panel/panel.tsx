import { useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { PanelSources } from '../recorder.js';
import { emptyRecording, type History, type Recording } from '../recording/history.js';
import { localRequests } from '../requests/local-requests.js';
import type { RequestsSource, RequestsState } from '../requests/request.js';
import { noFilter } from './filter.js';
import { NoRequests, RequestsTab } from './requests-tab.js';
import { Styled, type Theme } from './styled.js';
import { TimelineTab } from './timeline-tab.js';
import { useThrottled } from './use-throttled.js';

const tabs = ['Timeline', 'Requests'] as const;
type Tab = (typeof tabs)[number];

const readRecording = (history: History): Recording => history.recording;
const readRequests = (source: RequestsSource): RequestsState | undefined => source.getState();

interface PanelProps extends PanelSources {
  readonly theme?: Theme;
}

/** The Timeline and Requests tabs. It fills its parent. */
export function Panel({
  history,
  requests = localRequests,
  theme,
  onAddFile,
}: PanelProps): ReactElement {
  const id = useId();
  const live = useThrottled(history, readRecording, emptyRecording());
  const requestsState = useThrottled(requests, readRequests, undefined);
  const [search, setSearch] = useState(noFilter);
  const [chosenTab, setChosenTab] = useState<Tab>();
  // An app whose replies are interfered with looks broken, so the reason is shown first.
  if (!chosenTab && requestsState && requestsState.mode !== 'pass') setChosenTab('Requests');
  const current = chosenTab ?? 'Timeline';
  const heldCount = requestsState?.requests.filter(({ delay }) => delay === 'hold').length ?? 0;

  function choose(tab: Tab): void {
    // Or coming back would put the test on the clipboard again.
    if (requestsState?.test) requests.send({ type: 'closeTest' });
    setChosenTab(tab);
  }

  function onKeyDown({ key, currentTarget }: KeyboardEvent): void {
    if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
    const other = currentTarget.querySelector<HTMLElement>('[aria-selected="false"]');
    other?.focus();
    other?.click();
  }

  return (
    <Styled className="dcd-panel" theme={theme}>
      <div className="dcd-tabs" role="tablist" aria-label="Devtools" onKeyDown={onKeyDown}>
        {tabs.map((tab) => (
          <button
            key={tab}
            id={id + tab}
            type="button"
            role="tab"
            aria-selected={tab === current}
            tabIndex={tab === current ? 0 : -1}
            onClick={() => choose(tab)}
          >
            {tab}{' '}
            {tab === 'Requests' && heldCount > 0 && (
              <span className="dcd-badge">{heldCount} held</span>
            )}
          </button>
        ))}
      </div>
      <div className="dcd-tab-panel" role="tabpanel" aria-labelledby={id + current}>
        {current === 'Timeline' ? (
          <TimelineTab
            key={live.run}
            live={live}
            search={search}
            onSearch={setSearch}
            onClear={() => history.clear()}
          />
        ) : requestsState ? (
          <RequestsTab state={requestsState} send={requests.send} onAddFile={onAddFile} />
        ) : (
          <NoRequests />
        )}
      </div>
    </Styled>
  );
}
