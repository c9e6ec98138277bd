/** Who may connect. A web page can open a WebSocket to any address, loopback included, so origins are checked. */
import type { IncomingMessage } from 'node:http';
import { JSON_MAPPING, PROTOBUF } from './messages.js';

export const FEED_PATH = '/feed';

function isLocal(origin: string): boolean {
  return URL.canParse(origin) && /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(origin).hostname);
}

/** The first subprotocol offered that we speak. A client that offers none gets protobuf. */
export function chooseProtocol(offered: Iterable<string>): string | false {
  return [...offered].find((protocol) => protocol === PROTOBUF || protocol === JSON_MAPPING) ?? false;
}

/** The HTTP status and reason for refusing a request, or undefined to admit it. */
export function refusal(request: IncomingMessage, allowedOrigins: readonly string[]): [number, string] | undefined {
  if (request.url?.split('?')[0] !== FEED_PATH) return [404, `The feed is at ${FEED_PATH}.`];
  const { origin, 'sec-websocket-protocol': offered } = request.headers;
  if (origin !== undefined && !isLocal(origin) && !allowedOrigins.includes(origin)) {
    return [403, 'Pages from this origin may not read the feed. Allow it with --allow-origin.'];
  }
  if (offered !== undefined && !chooseProtocol(offered.split(',').map((protocol) => protocol.trim()))) {
    return [400, `Offer the subprotocol ${PROTOBUF} or ${JSON_MAPPING}.`];
  }
  return undefined;
}
