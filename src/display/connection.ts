/** The page's link to the public feed. It comes back by itself. */
import { type Message, parseMessage, type Reply } from './feed-types.js';

const FEED_QUERY = 'feed?hold&maxRateHz=15';
const RETRY_MS = 1000;

/** The server speaks once a second. A link that is silent for this long is dead, whatever it says itself. */
const SILENCE_MS = 8000;

export class Connection {
  /** When the last message came, by `performance.now()`. */
  heardMs: number | undefined;
  private socket!: WebSocket;
  private openedMs = 0;
  private nextId = 0;
  private readonly waiting = new Map<number, (reply: Reply) => void>();

  constructor(private readonly onMessage: (message: Message) => void) {
    this.open();
    setInterval(() => {
      const isSilent = performance.now() - Math.max(this.openedMs, this.heardMs ?? 0) > SILENCE_MS;
      if (isSilent || this.socket.readyState > WebSocket.OPEN) this.open();
    }, RETRY_MS);
  }

  get isOpen(): boolean {
    return this.socket.readyState === WebSocket.OPEN;
  }

  ask(request: object): Promise<Reply> {
    const id = ++this.nextId;
    if (!this.isOpen) return Promise.resolve({ id, error: 'There is no connection.' });
    this.socket.send(JSON.stringify({ id, ...request }));
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }

  private open(): void {
    if (this.socket) {
      this.socket.onmessage = null;
      this.socket.close();
    }
    for (const [id, resolve] of this.waiting) resolve({ id, error: 'The connection was lost.' });
    this.waiting.clear();
    this.openedMs = performance.now();
    this.socket = new WebSocket(new URL(FEED_QUERY, location.href).href.replace(/^http/, 'ws'), 'intrail.v1.json');
    this.socket.onmessage = ({ data }) => {
      const message = parseMessage(data as string);
      this.heardMs = performance.now();
      if (message.reply) {
        this.waiting.get(message.reply.id)?.(message.reply);
        this.waiting.delete(message.reply.id);
      }
      this.onMessage(message);
    };
  }
}
