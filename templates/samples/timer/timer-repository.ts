export { systemClock as timerRepository } from '../../../examples/recipes/timer/src/app/system-clock';
