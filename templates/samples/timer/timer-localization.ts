export { english as timerLocalization } from '../../../examples/recipes/timer/src/app/english';
