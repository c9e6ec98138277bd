/** Serves one run over WebSocket. */
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { type WebSocket, WebSocketServer } from 'ws';
import type { Frame, Simulation } from '../simulation/simulation.js';
import { inputError } from '../trajectory/diagnostic.js';
import { chooseProtocol, FEED_PATH, refusal } from './admission.js';
import { type FeedMessage, introduction, summaryMessage, updateMessage } from './messages.js';

/** A client with this much unsent misses updates until it has caught up. */
const MAX_BACKLOG_BYTES = 4 << 20;

/** Clients have nothing to say yet. */
const MAX_INCOMING_BYTES = 4096;

/** How long clients get to read the summary before their connections are cut. */
const CLOSE_GRACE_MS = 5000;

export interface FeedOptions {
  readonly host: string;
  /** Simulated seconds per real second, for clients to know. */
  readonly rate: number;
  /** Web origins that may connect, besides those of this machine. */
  readonly allowedOrigins?: readonly string[];
}

export class FeedServer {
  /** Settles when the first client has connected. */
  readonly firstClient: Promise<unknown>;
  private readonly http: Server;
  private readonly sockets: WebSocketServer;
  private readonly sequences = new Map<WebSocket, number>();
  private latest: FeedMessage | undefined;
  private timeS: number;

  constructor(
    private readonly simulation: Simulation,
    private readonly options: FeedOptions,
  ) {
    this.timeS = simulation.startS;
    const opening = introduction(simulation, options.rate, this.timeS);
    this.http = createServer((_, response) => {
      response.writeHead(426, { 'content-type': 'text/plain', upgrade: 'websocket' });
      response.end(`This is an intrail feed. Connect a WebSocket client to ${FEED_PATH}.\n`);
    });
    this.sockets = new WebSocketServer({
      noServer: true,
      maxPayload: MAX_INCOMING_BYTES,
      handleProtocols: chooseProtocol,
      verifyClient: ({ req }, done) => {
        const refused = refusal(req, options.allowedOrigins ?? []);
        done(!refused, refused?.[0], refused?.[1], { 'Content-Type': 'text/plain' });
      },
    });
    this.http.on('upgrade', (request, socket, head) => {
      this.sockets.handleUpgrade(request, socket, head, (client) => this.sockets.emit('connection', client));
    });
    this.sockets.on('connection', (client) => {
      this.sequences.set(client, 0);
      // After an error, ws closes the connection itself.
      client.on('error', () => undefined).on('close', () => this.sequences.delete(client));
      for (const message of this.latest ? [...opening, this.latest] : opening) this.send(client, message);
    });
    this.firstClient = once(this.sockets, 'connection');
  }

  /**
   * @param port 0 picks a free one.
   * @returns The feed's URL.
   */
  async listen(port: number): Promise<string> {
    const { host } = this.options;
    try {
      await once(this.http.listen(port, host), 'listening');
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EADDRINUSE') {
        throw inputError(
          'port-busy',
          `Port ${port} is in use on ${host}.`,
          'Choose another with --port, or --port 0 for any.',
        );
      }
      throw inputError(
        'cannot-listen',
        `Cannot listen on ${host} port ${port}: ${message}.`,
        'Check --host and --port.',
      );
    }
    const bound = this.http.address() as AddressInfo;
    return `ws://${isIPv6(bound.address) ? `[${bound.address}]` : bound.address}:${bound.port}${FEED_PATH}`;
  }

  publish(frame: Frame): void {
    this.timeS = frame.timeS;
    this.latest = updateMessage(frame);
    for (const [client, sequence] of this.sequences) {
      if (client.bufferedAmount < MAX_BACKLOG_BYTES) this.send(client, this.latest);
      else this.sequences.set(client, sequence + 1);
    }
  }

  /** Sends the summary, and closes every connection. */
  async close(): Promise<void> {
    const summary = summaryMessage(this.timeS, this.simulation.result());
    this.http.close();
    this.http.closeAllConnections();
    const closed = new Promise((resolve) => this.sockets.close(resolve));
    for (const client of this.sequences.keys()) {
      this.send(client, summary);
      client.close(1000, 'The run is over.');
    }
    const cut = setTimeout(() => this.sockets.clients.forEach((client) => client.terminate()), CLOSE_GRACE_MS);
    await closed;
    clearTimeout(cut);
  }

  private send(client: WebSocket, message: FeedMessage): void {
    const sequence = this.sequences.get(client)! + 1;
    this.sequences.set(client, sequence);
    client.send(message.encode(client.protocol, sequence));
  }
}
