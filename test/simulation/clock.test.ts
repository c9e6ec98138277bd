import { afterEach, expect, test, vi } from 'vitest';
import { Pacer } from '../../src/simulation/clock.js';

afterEach(() => vi.useRealTimers());

function paced(stepsPerSecond, costMs = 0) {
  vi.useFakeTimers();
  let spentMs = 0;
  const nowMs = () => Date.now() + spentMs;
  const [pacer, startMs, timesMs] = [new Pacer(stepsPerSecond, nowMs), nowMs(), []];
  pacer.clock.subscribe(() => {
    timesMs.push(nowMs() - startMs);
    spentMs += costMs;
  });
  return { pacer, timesMs };
}

test('neither the cost of each step nor timers of whole milliseconds add up to a drift', () => {
  const { timesMs } = paced(7, 31);
  vi.advanceTimersByTime(600_000);
  expect(timesMs.length).toBeGreaterThan(4200);
  expect(timesMs.filter((ms, step) => Math.abs(ms - (1000 * step) / 7) > 2)).toEqual([]);
});

test('a pause is not made up for, and a step is one step', () => {
  const { pacer, timesMs } = paced(1);
  vi.advanceTimersByTime(1500);
  pacer.pace(0);
  vi.advanceTimersByTime(8500);
  pacer.step();
  vi.advanceTimersByTime(5000);
  pacer.pace(10);
  vi.advanceTimersByTime(250);
  expect(timesMs).toEqual([0, 1000, 10_000, 15_000, 15_100, 15_200]);
});
