export { recoveryText as recoveryLocalization } from '../../../examples/apps/todomvc/src/features/recovery/recovery-localization';
