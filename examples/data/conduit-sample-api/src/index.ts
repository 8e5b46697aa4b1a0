export { createSampleApi } from './sample-api';
export { sendInPage } from './send-in-page';
export { memoryStore } from './store';
