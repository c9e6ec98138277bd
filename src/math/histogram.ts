/** Counts of values, each rounded to a step. Its size follows their spread, not their number. */
export class Histogram {
  count = 0;
  private readonly bins = new Map<number, number>();

  constructor(private readonly step: number) {}

  add(value: number, count = 1): void {
    const bin = Math.round(value / this.step);
    this.bins.set(bin, (this.bins.get(bin) ?? 0) + count);
    this.count += count;
  }

  /** In ascending order. */
  entries(): [value: number, count: number][] {
    return [...this.bins].sort(([a], [b]) => a - b).map(([bin, count]) => [bin * this.step, count]);
  }

  /** The least value that at least this share of them do not exceed. NaN if there are none. */
  quantile(share: number): number {
    let below = 0;
    return this.entries().find(([, count]) => (below += count) >= share * this.count - 1e-9)?.[0] ?? NaN;
  }
}
