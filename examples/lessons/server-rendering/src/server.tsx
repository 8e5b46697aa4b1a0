import { renderToString } from 'react-dom/server';
import type { Poll } from './poll-bloc';
import { PollView } from './poll-view';

export type Page = { html: string; data: string };

const madeUpPolls: Poll[] = [
  { question: 'Open the library on Sundays?', votes: 41 },
  { question: 'Plant trees on the square?', votes: 7 },
];

// #region respond
export function respond(request: number): Page {
  const poll = madeUpPolls[request % madeUpPolls.length]!;
  return {
    html: renderToString(<PollView poll={poll} />),
    // With "<" escaped, the JSON is safe inside a script element.
    data: JSON.stringify(poll).replaceAll('<', '\\u003c'),
  };
}
// #endregion
