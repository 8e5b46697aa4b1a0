// Bundled by run.ts. The same as worker.ts, for the jobs that need a DOM.
import { measureViewHeap, timeViewOrders } from './view-speed.ts';

const job = process.argv[2] === 'heap' ? measureViewHeap : timeViewOrders;
console.log(JSON.stringify(await job()));
