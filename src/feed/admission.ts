/**
 * Who may connect. A web page can open a WebSocket to any address, loopback included, and can point a name of its own
 * at one, so both the origin and the host name are checked.
 */
import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';
import { JSON_MAPPING, PROTOBUF } from './messages.js';

export const FEED_PATH = '/feed';

export type Refusal = readonly [status: number, reason: string];

export interface AdmissionOptions {
  readonly host: string;
  readonly allowOrigin?: readonly string[];
  readonly allowHost?: readonly string[];
}

export function isLoopback(name: string): boolean {
  return /^(localhost|(::ffff:)?127(\.\d+){3}|::1|\[::1\])$/.test(name);
}

function parsed(url: string): URL | undefined {
  return URL.canParse(url) ? new URL(url) : undefined;
}

/** @param isPublic The server listens on more than loopback. */
export function refusalOfHost(
  { headers }: IncomingMessage,
  options: AdmissionOptions,
  isPublic: boolean,
): Refusal | undefined {
  const name = parsed(`http://${headers.host ?? ''}`)?.hostname ?? '';
  const names = [options.host, ...(options.allowHost ?? []), ...(isPublic ? [hostname()] : [])].map((one) =>
    one.toLowerCase(),
  );
  if (isLoopback(name) || names.includes(name) || (isPublic && isIP(name.replace(/^\[|\]$/g, '')) > 0))
    return undefined;
  return [403, 'This server does not answer to that host name. Allow it with --allow-host.'];
}

export function refusalOfFeed(
  { headers, url }: IncomingMessage,
  { allowOrigin = [] }: AdmissionOptions,
): Refusal | undefined {
  if (url?.split('?')[0] !== FEED_PATH) return [404, `The feed is at ${FEED_PATH}.`];
  const { origin, 'sec-websocket-protocol': offered } = headers;
  const [page, server] = [parsed(origin ?? ''), parsed(`http://${headers.host}`)];
  const isOwn =
    page &&
    server &&
    (page.host === server.host ||
      (isLoopback(page.hostname) && isLoopback(server.hostname) && page.port === server.port));
  if (origin !== undefined && !isOwn && !allowOrigin.includes(origin)) {
    return [403, 'Pages from this origin may not use the feed. Allow it with --allow-origin.'];
  }
  if (offered !== undefined && !chooseProtocol(offered.split(',').map((protocol) => protocol.trim()))) {
    return [400, `Offer the subprotocol ${PROTOBUF} or ${JSON_MAPPING}.`];
  }
  return undefined;
}

/** The first subprotocol offered that we speak. A client that offers none gets protobuf. */
export function chooseProtocol(offered: Iterable<string>): string | false {
  return [...offered].find((protocol) => protocol === PROTOBUF || protocol === JSON_MAPPING) ?? false;
}

export function isSameToken(given: string, token: string): boolean {
  const [a, b] = [given, token].map((text) => createHash('sha256').update(text).digest());
  return timingSafeEqual(a, b);
}
