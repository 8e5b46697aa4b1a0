import type { Variant } from './variants';

export type AnalyticsEvent =
  | { name: 'poll_shown'; variant: Variant }
  | { name: 'poll_voted'; variant: Variant; choiceId: string };

/** A real app passes the event on to its analytics service. */
export type Track = (event: AnalyticsEvent) => void;
