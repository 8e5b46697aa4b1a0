/** Ends the connection too, because the request's body may not have been read. */
export function refuse(status: number, error: string): Response {
  return Response.json({ error }, { status, headers: { Connection: 'close' } });
}
