import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { forecastFor, placesFor } from './stand-in-replies';

export type Answer = (response: ServerResponse) => void;

export const answers = {
  json:
    (body: unknown, status = 200): Answer =>
    (response) =>
      response
        .writeHead(status, { 'content-type': 'application/json' })
        .end(JSON.stringify(body)),
  error: (status: number, reason = 'Made-up reason'): Answer =>
    answers.json({ error: true, reason }, status),
  text:
    (body: string): Answer =>
    (response) =>
      response.end(body),
  hangUp: (): Answer => (response) => response.destroy(),
  never: (): Answer => () => {},
};

export interface StandIn {
  origin: string;
  requests: URL[];
  /** While set, it answers every request in place of the usual reply. */
  override?: Answer;
  close(): void;
}

/** Starts a server on loopback that imitates both of Open-Meteo's services. */
export async function startStandIn(): Promise<StandIn> {
  const server = createServer((request, response) => {
    const url = new URL(request.url ?? '/', standIn.origin);
    standIn.requests.push(url);
    response.setHeader('access-control-allow-origin', '*');
    (standIn.override ?? usualAnswer(url))(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const standIn: StandIn = {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests: [],
    close: () => server.close().closeAllConnections(),
  };
  return standIn;
}

function usualAnswer({ pathname, searchParams }: URL): Answer {
  if (pathname === '/v1/search')
    return answers.json(placesFor(searchParams.get('name') ?? ''));
  if (pathname !== '/v1/forecast') return answers.error(404);
  try {
    return answers.json(forecastFor(searchParams));
  } catch (error) {
    return answers.error(400, (error as Error).message);
  }
}
