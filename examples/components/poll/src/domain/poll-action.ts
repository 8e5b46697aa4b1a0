export type PollAction = { type: 'voteCounted'; choiceId: string };
