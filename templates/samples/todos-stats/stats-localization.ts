export { statsText as statsLocalization } from '../../../examples/apps/dashboard/src/features/stats/stats-localization';
