import * as v from 'valibot';
import { assert, expect, test } from 'vitest';
import { parseBody, request } from './request';

const baseUrl = 'https://library.example/api/';

test('the caller can read the field errors of a 422', async () => {
  const errors = { title: 'Too long' };
  const fetch = async () => Response.json({ errors }, { status: 422 });

  const reply = await request({ baseUrl, timeout: 60_000, fetch }, 'books', v.null());
  assert(!reply.ok && reply.failure.type === 'status');
  expect(reply.failure.status).toBe(422);
  const refusal = v.object({ errors: v.record(v.string(), v.string()) });
  expect(parseBody(refusal, reply.failure.body)).toEqual({
    ok: true,
    value: { errors },
  });
});
