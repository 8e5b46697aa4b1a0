// Bundled by run.ts. Runs the job that its argument names, and prints the figures as JSON.
import {
  otherFaults,
  plantedFaults,
} from '../../packages/runtime/src/testing/explore/test-support/planted-faults.ts';
import { countOrdersToFind } from './orders-to-find.ts';
import { timeThousandOrders } from './speed.ts';

const jobs: Record<string, () => Promise<unknown>> = {
  planted: () => countOrdersToFind(plantedFaults),
  others: () => countOrdersToFind(otherFaults),
  speed: timeThousandOrders,
};

console.log(JSON.stringify(await jobs[process.argv[2]!]!()));
