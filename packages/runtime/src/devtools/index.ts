export { Devtools, DevtoolsPanel, type DevtoolsProps } from './devtools.js';
export { startRecorder, type Recorder, type RecorderOptions } from './recorder.js';
export { recordRequests, type RequestOptions } from './requests/record-requests.js';
export type { ReplyMode } from './requests/request.js';
