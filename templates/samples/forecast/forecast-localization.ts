export { forecastText as forecastLocalization } from '../../../examples/apps/dashboard/src/features/forecast/forecast-localization';
