import { failure, success, type Result } from '@de-comp/runtime';
import * as v from 'valibot';

// #region schema
const parcelReply = v.object({
  tracking_no: v.string(),
  status_code: v.number(),
  stops_left: v.nullable(v.pipe(v.number(), v.integer(), v.minValue(0))),
});

export type ParcelReply = v.InferOutput<typeof parcelReply>;
export type BadReply = { type: 'badReply'; detail: string };

export function readReply(body: string): Result<ParcelReply, BadReply> {
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), parcelReply), body);
  if (parsed.success) return success(parsed.output);

  const [issue] = parsed.issues;
  const detail = `${v.getDotPath(issue) ?? 'body'}: ${issue.message}`;
  return failure({ type: 'badReply', detail });
}
// #endregion
