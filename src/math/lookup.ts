/**
 * Straight lines through points whose x descends, level past the ends. It remembers its place, so a call near the last
 * takes constant time: give each reader its own.
 */
export class Lookup {
  /** The point before the last x asked for, though never the final point. */
  index = 0;

  constructor(
    private readonly xs: Float64Array,
    private readonly ys: Float64Array,
  ) {}

  at(x: number): number {
    const { xs, ys } = this;
    let i = this.index;
    while (i > 0 && x > xs[i]) i--;
    while (i < xs.length - 2 && x <= xs[i + 1]) i++;
    this.index = i;
    const fraction = (xs[i] - x) / (xs[i] - xs[i + 1]);
    return fraction <= 0 ? ys[i] : fraction >= 1 ? ys[i + 1] : ys[i] + fraction * (ys[i + 1] - ys[i]);
  }
}
