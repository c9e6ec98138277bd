/** The ways that receivers wrap Mode S frames: as lines of hex, and as Beast. */
import type { Counts, ReceiverClock } from '../../simulation/traffic/sighting.js';
import { BEAST_ESCAPE, BEAST_HZ } from '../mode-s.js';
import type { ByteSink } from '../text-lines.js';

export type FrameVisitor = (frame: Uint8Array, timeS: number) => void;

/** A multilateration client marks its frames with this in place of a time. */
const NO_STAMP = 0xff004d4c4154;
const S_PER_DAY = 86400;

export class Stamps {
  private days = 0;
  private lastS = 0;

  constructor(private readonly clock: ReceiverClock) {}

  secondsOf(stamp: number): number {
    if (stamp === 0 || stamp === NO_STAMP) return NaN;
    if (this.clock === '12mhz') return stamp / BEAST_HZ;
    const ofDayS = Math.floor(stamp / 2 ** 30) + (stamp % 2 ** 30) / 1e9;
    this.days += Math.round((this.lastS - ofDayS) / S_PER_DAY) * Number(this.lastS > 0);
    this.lastS = ofDayS;
    return this.days * S_PER_DAY + ofDayS;
  }
}

/** `*8D...;`, `@` and a time stamp before it, or seconds and then the frame. */
export const HEX_LINE =
  /^\s*(?:(\d+(?:\.\d*)?)[,;\s]+)?(?:@([\da-f]{12})|\*)?([\da-f]{28}|[\da-f]{14}|(?<=[*@].*)[\da-f]{4});?\s*$/im;

/** @returns Whether the line was one. */
export function readHexLine(text: string, stamps: Stamps, visit: FrameVisitor): boolean {
  const [, seconds, stamp, hex] = HEX_LINE.exec(text) ?? [];
  if (hex)
    visit(Buffer.from(hex, 'hex'), seconds ? Number(seconds) : stamps.secondsOf(Number.parseInt(stamp ?? '0', 16)));
  return hex !== undefined;
}

/** The bytes of a frame, by the character after the escape: Mode A/C, short, long, and the receiver's status. */
const BEAST_BYTES: Record<number, number | undefined> = { 0x31: 2, 0x32: 7, 0x33: 14, 0x34: 14 };
const STAMP_BYTES = 6;
const STATUS = 0x34;

export function isBeast(start: Buffer): boolean {
  return [0x32, 0x33].some((kind) => start.includes(Buffer.of(BEAST_ESCAPE, kind)));
}

/** It finds its step again at the next frame, wherever the stream was joined or broken. */
export class BeastSplitter implements ByteSink {
  private readonly body = Buffer.alloc(STAMP_BYTES + 1 + 14);
  private kind = 0;
  private length = 0;
  private wanted = 0;
  private isEscaped = false;

  constructor(
    private readonly stamps: Stamps,
    private readonly counts: Counts,
    private readonly visit: FrameVisitor,
  ) {}

  push(bytes: Buffer): void {
    const { body } = this;
    for (const byte of bytes) {
      if (this.isEscaped !== (byte === BEAST_ESCAPE)) {
        if ((this.isEscaped = !this.isEscaped)) continue;
        this.end();
        this.kind = byte;
        this.wanted = STAMP_BYTES + 1 + (BEAST_BYTES[byte] ?? -Infinity);
        continue;
      }
      this.isEscaped = false;
      if (this.length >= this.wanted) continue;
      body[this.length++] = byte;
      if (this.length === this.wanted && this.kind !== STATUS)
        this.visit(body.subarray(STAMP_BYTES + 1, this.length), this.stamps.secondsOf(body.readUIntBE(0, STAMP_BYTES)));
    }
  }

  end(): void {
    if (this.length < this.wanted && this.kind !== STATUS) this.counts.unreadable('A Beast frame is cut short.');
    this.length = this.wanted = 0;
  }
}
