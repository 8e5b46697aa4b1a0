export { ConduitRepository } from './conduit-repository';
export { Drafts } from './drafts';
export { Session, type SessionState } from './session';
