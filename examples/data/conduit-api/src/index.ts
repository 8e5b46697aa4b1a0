export { ConduitApi, type Send } from './conduit-api';
export type * from './models';
export { attempt, toFailure } from './request-error';
