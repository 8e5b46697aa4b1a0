import { assert, expect, test } from 'vitest';
import { readReply } from './api-model';
import { toParcel } from './app-model';
import { toSteps } from './component-model';
import { replies } from './replies';

function parcelFrom(body: string) {
  const reply = readReply(body);
  assert(reply.ok);
  expect(reply.value).not.toHaveProperty('depot');
  return toParcel(reply.value);
}

test('a good reply loses the server’s names on its way to the component', () => {
  const parcel = parcelFrom(replies.Good);
  expect(parcel).toEqual({ id: 'PX-204', stage: 'onTheRoad', stopsLeft: 3 });
  expect(toSteps(parcel)).toEqual({ done: 2, total: 3 });
});

test('a new status code and a null are mapped, not refused', () => {
  expect(parcelFrom(replies['New code'])).toEqual({ id: 'PX-204', stage: 'unknown' });
});

test.each([
  [replies['Wrong type'], /^stops_left: /],
  [replies['Not JSON'], /^body: /],
  ['null', /^body: /],
])('a bad reply is a failure that names the place: %s', (body, place) => {
  expect(readReply(body)).toEqual({
    ok: false,
    failure: { type: 'badReply', detail: expect.stringMatching(place) },
  });
});
