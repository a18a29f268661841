import http from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { cleanUpLater } from './cleanup';

export interface Reply {
  body?: string;
  status?: number;
  headers?: Record<string, string>;
  /** Milliseconds to wait before answering. */
  delay?: number;
}

/** A body, a reply, or a function that returns either. */
export type Route = string | Reply | ((request: http.IncomingMessage) => string | Reply | Promise<string | Reply>);

export interface App {
  /** `http://127.0.0.1:PORT`, with no slash at the end. */
  url: string;
  /** The path and query of every request so far. */
  requests: string[];
  /** Replaces all the routes, as a deployment would. Any other path answers 404. */
  serve(routes: Record<string, Route>): void;
  /** Takes the app down. */
  close(): Promise<void>;
}

const TYPES: Record<string, string> = { '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };

export async function startApp(routes: Record<string, Route> = {}): Promise<App> {
  const requests: string[] = [];
  const server = http.createServer(async (request, response) => {
    requests.push(request.url!);
    const pathname = request.url!.split('?')[0]!;
    const route = routes[pathname] ?? { status: 404, body: '<h1>Not found</h1>' };
    const answer = typeof route === 'function' ? await route(request) : route;
    const {
      body = '',
      status = 200,
      headers,
      delay = 0,
    }: Reply = typeof answer === 'string' ? { body: answer } : answer;
    const type = `${TYPES[path.extname(pathname)] ?? 'text/html'}; charset=utf-8`;
    const timer = setTimeout(() => response.writeHead(status, { 'content-type': type, ...headers }).end(body), delay);
    response.on('close', () => clearTimeout(timer));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));

  const close = () => new Promise<void>((resolve) => server.close(() => resolve()).closeAllConnections());
  cleanUpLater(close);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    serve: (next) => void (routes = next),
    close,
  };
}
