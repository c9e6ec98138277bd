/** Serves the display: three built files, and nothing else. */
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { packageFile } from '../formats/package-files.js';
import { FEED_PATH, type Refusal } from './admission.js';

const FILES = new Map([
  ['/', ['index.html', 'text/html']],
  ['/display.js', ['display.js', 'text/javascript']],
  ['/display.css', ['display.css', 'text/css']],
]);

const HEADERS = {
  'cache-control': 'no-cache',
  'content-security-policy': "default-src 'self'; img-src data:; frame-ancestors 'none'",
  'x-content-type-options': 'nosniff',
};

export function refuse(response: ServerResponse, [status, reason]: Refusal): void {
  response.writeHead(status, { ...HEADERS, 'content-type': 'text/plain' }).end(`${reason}\n`);
}

export async function servePage({ url = '', method }: IncomingMessage, response: ServerResponse): Promise<void> {
  const [path] = url.split('?');
  const [file, type] = FILES.get(path) ?? [];
  if (path === FEED_PATH) return refuse(response, [426, 'Connect a WebSocket client here.']);
  if (!file) return refuse(response, [404, `The display is at /, and the feed at ${FEED_PATH}.`]);
  if (method !== 'GET' && method !== 'HEAD') return refuse(response, [405, 'Use GET.']);
  try {
    const content = await readFile(packageFile(`dist/page/${file}`));
    response.writeHead(200, { ...HEADERS, 'content-type': `${type}; charset=utf-8` }).end(content);
  } catch {
    refuse(response, [500, 'The display has not been built. Run: npm run build']);
  }
}
