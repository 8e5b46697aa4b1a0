import type { Parcel } from './app-model';
import type { Steps } from './steps-layout';

// #region steps
const done = { unknown: 0, packed: 1, onTheRoad: 2, delivered: 3 };

export function toSteps(parcel: Parcel): Steps {
  return { done: done[parcel.stage], total: 3 };
}
// #endregion
