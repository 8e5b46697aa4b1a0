// For a host that records in one frame and draws the panel in another, as the site's playground does.
// It is not for apps: it may change in any release. It imports no React.
export { createRecorder } from '../recorder.js';
export { diffLimits } from '../recording/diff.js';
export { blocLimit, defaultLimit, entryKinds, thinOut, type Entry } from '../recording/entry.js';
export { History } from '../recording/history.js';
export { snapshotKinds, snapshotLimits, type Snapshot } from '../recording/snapshot.js';
export { watchBlocs } from '../recording/watch-blocs.js';
export { localRequests } from '../requests/local-requests.js';
export {
  replyModes,
  requestLimits,
  requestStatuses,
  testLimits,
  type ProjectExports,
  type ReplyMode,
  type RequestCommand,
  type RequestsSource,
  type RequestsState,
  type TestFile,
} from '../requests/request.js';
export type { ViewReport } from '../../testing/react/report.js';
