/**
 * Saves a Bloc's or Cubit's state and restores it, with versions, migrations and validation.
 *
 * @module @de-comp/runtime/persistence
 */
export { indexedDbStorage } from './indexed-db-storage.js';
export type { PersistOptions, PersistPartOptions, StoredFormat } from './options.js';
export { persist, type Persistence } from './persist.js';
export { PersistenceError, type PersistenceErrorKind } from './persistence-error.js';
export type { StandardSchema } from './standard-schema.js';
export { memoryStorage, webStorage, type StateStorage } from './storage.js';
