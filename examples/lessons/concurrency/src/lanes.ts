import {
  concurrent,
  debounced,
  droppable,
  restartable,
  sequential,
  throttled,
  type EventTransformer,
} from '@de-comp/runtime';
import type { JobEvent } from './job-bloc';

/** How long one handler works, in milliseconds. */
export const workTime = 1000;

/** One bloc for each entry. Add your own. */
export const lanes: Record<string, EventTransformer<JobEvent>> = {
  'concurrent()': concurrent(),
  'sequential()': sequential(),
  'restartable()': restartable(),
  'droppable()': droppable(),
  'debounced(600)': debounced(600),
  'throttled(1800)': throttled(1800),
};
