/** What `track` writes of one flight: its smoothed track, and its route. */
import { formatRoute } from '../formats/route-csv.js';
import type { Winds } from '../physics/wind.js';
import { S_PER_HOUR } from '../physics/units.js';
import { routeFlown } from '../planning/flown-route.js';
import type { Measurement } from '../simulation/traffic/measure.js';
import { airborneOf } from '../simulation/traffic/passage.js';
import { pickFlight, type Traffic } from '../simulation/traffic/traffic.js';
import { type Diagnostic, inputError } from '../trajectory/diagnostic.js';
import { type SmoothTrack, smoothTrack, type TrackPoint } from '../world/smooth-track.js';

const DEFAULT_LENGTH_NM = 100;
const SAMPLE_S = 2;

/** A route starts after the last place that is this much lower than one after it. */
const CLIMB_FT = 500;

export class OneFlight {
  readonly id: string;
  private readonly track: SmoothTrack;
  /** Where it crosses the end of the route that was given, or else is last in the air. */
  private readonly endS: number;

  constructor(traffic: Traffic, name: string | undefined, measurement: Measurement | undefined) {
    const flight = pickFlight(traffic, name);
    this.id = flight.id;
    this.track = smoothTrack(airborneOf(flight));
    this.endS = measurement?.arrivals.findLast((one) => one.flight === flight)?.arrivalS ?? this.track.toS;
  }

  *states(): Generator<TrackPoint, void> {
    for (let timeS = Math.ceil(this.track.fromS); timeS <= this.track.toS; timeS++) yield this.track.at(timeS);
  }

  route(lengthNm = DEFAULT_LENGTH_NM, winds?: Winds): { text: string; warnings: Diagnostic[] } {
    const samples: TrackPoint[] = [];
    for (
      let timeS = this.endS, flownNm = 0, highestFt = -Infinity;
      timeS >= this.track.fromS && flownNm < lengthNm;
      timeS -= SAMPLE_S
    ) {
      const sample = this.track.at(timeS);
      highestFt = Math.max(highestFt, sample.altitudeFt);
      if (sample.altitudeFt < highestFt - CLIMB_FT) break;
      samples.push(sample);
      flownNm += (sample.groundSpeedKt * SAMPLE_S) / S_PER_HOUR;
    }
    if (samples.length * SAMPLE_S < 30)
      throw inputError(
        'track-unusable',
        `${this.id} ends in a climb, or is heard for too short a time.`,
        'Choose a flight that arrives.',
      );
    const { route, warnings } = routeFlown(samples.reverse(), winds);
    return { text: formatRoute(route), warnings };
  }
}
