import type { Observable } from 'rxjs';
import type { Diagnostic } from '../trajectory/diagnostic.js';
import type { Clock } from './clock.js';
import type { Fleet } from './fleet.js';
import type { RunResult } from './result.js';
import type { Frame } from './simulation.js';

/** One pass through a run, flown or replayed: all that the feeds and the output files need of it. */
export interface Take {
  readonly fleet: Fleet;
  readonly startS: number;
  /** Known only of a recording. */
  readonly endS?: number;
  readonly warnings: readonly Diagnostic[];
  steps(clock: Clock): Observable<number>;
  /** Faster than `steps`, if no frame is wanted. */
  strides?(clock: Clock): Observable<number>;
  frame(): Frame;
  /** Undefined if there are no scores to give. */
  result(): RunResult | undefined;
  /** Only a run that is being flown can be changed. */
  inject?(action: object): unknown;
}
