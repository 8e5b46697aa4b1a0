export { CounterBloc, type CounterEvent } from './domain/counter-bloc';
export type { CounterLocalization } from './localization/counter-localization';
export { counterContract } from './ui/counter-contract';
export { CounterWidget } from './ui/counter-widget';
