export interface CounterLocalization {
  title: string;
  increment: string;
  decrement: string;
}
