import type { ParcelReply } from './api-model';

// #region parcel
export interface Parcel {
  id: string;
  stage: 'packed' | 'onTheRoad' | 'delivered' | 'unknown';
  stopsLeft?: number;
}

const stages: Record<number, Parcel['stage']> = {
  10: 'packed',
  20: 'onTheRoad',
  30: 'delivered',
};

export function toParcel(reply: ParcelReply): Parcel {
  return {
    id: reply.tracking_no,
    stage: stages[reply.status_code] ?? 'unknown',
    stopsLeft: reply.stops_left ?? undefined,
  };
}
// #endregion
