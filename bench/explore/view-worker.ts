// Bundled by run.ts. The same as worker.ts, for the jobs that need a DOM.
import { measureViewHeap, timeViewOrders } from './view-speed.ts';

const job = process.argv[2];
const result = job === 'speed' ? timeViewOrders() : measureViewHeap(job === 'heap by hand');
console.log(JSON.stringify(await result));
