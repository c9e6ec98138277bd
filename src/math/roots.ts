const MAX_ITERATIONS = 100;

/**
 * An x between `a` and `b` where |f(x)| is at most `tolerance`, by the Illinois form of false position.
 * f must change sign between the two. Where it does so in a jump, the result is the place of the jump.
 */
export function findRoot(f: (x: number) => number, a: number, b: number, tolerance: number): number {
  let fa = f(a);
  if (Math.abs(fa) <= tolerance) return a;
  let fb = f(b);
  for (let i = 0; i < MAX_ITERATIONS && Math.abs(fb) > tolerance && a !== b; i++) {
    const x = b - (fb * (b - a)) / (fb - fa);
    const fx = f(x);
    if (fx * fb < 0) {
      a = b;
      fa = fb;
    } else {
      fa /= 2;
    }
    b = x;
    fb = fx;
  }
  return b;
}
