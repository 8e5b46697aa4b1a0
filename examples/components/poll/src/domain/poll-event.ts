export type PollEvent =
  { type: 'initialize' } | { type: 'choicePressed'; choiceId: string };
