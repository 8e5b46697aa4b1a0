export type { RecoveryEntry, RecoveryRepository } from './data/recovery-repository';
export {
  RecoveryBloc,
  type RecoveryAction,
  type RecoveryEvent,
  type RecoveryState,
} from './domain/recovery-bloc';
export type { RecoveryLocalization } from './localization/recovery-localization';
export { recoveryContract } from './ui/recovery-contract';
export { RecoveryWidget } from './ui/recovery-widget';
