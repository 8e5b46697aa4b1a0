export { Devtools, DevtoolsPanel, type DevtoolsProps } from './devtools.js';
export { startRecorder, type Recorder, type RecorderOptions } from './recorder.js';
