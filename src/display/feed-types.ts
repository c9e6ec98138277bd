/** The parts of proto/intrail.proto that the display reads, in the JSON mapping. */

export interface Place {
  readonly latDeg: number;
  readonly lonDeg: number;
}

export interface Flight {
  readonly callsign: string;
  readonly route: string;
  /** The page's own: when it was given that route, if that was in flight. */
  readonly reroutedS?: number;
  readonly spacing?: { readonly lead?: string; readonly rtaS?: number };
}

export interface Scenario {
  readonly description?: string;
  readonly aircraft: readonly Flight[];
  readonly warnings: readonly string[];
  readonly startS: number;
  readonly stepS: number;
  readonly endS?: number;
  readonly realTraffic?: boolean;
}

export interface Waypoint extends Place {
  readonly id: string;
  readonly altitudeFt?: number;
  readonly casKt?: number;
  readonly mach?: number;
  readonly minAltitudeFt?: number;
  readonly maxAltitudeFt?: number;
  readonly minCasKt?: number;
  readonly maxCasKt?: number;
}

export interface Profile extends Place {
  /** These two are not known of all real traffic. */
  readonly dtgNm?: number;
  readonly casKt?: number;
  readonly altitudeFt: number;
}

export interface Trajectory {
  readonly route: string;
  /** Of a route that was given in flight. */
  readonly aircraft?: string;
  readonly description?: string;
  readonly points: readonly (Profile & { readonly kind: string; readonly reasons: readonly string[] })[];
  readonly outline: readonly (Place & { readonly dtgNm: number })[];
  readonly waypoints: readonly Waypoint[];
}

export interface Aircraft extends Profile {
  readonly callsign: string;
  readonly label?: string;
  readonly groundSpeedKt: number;
  readonly trackDeg: number;
  readonly verticalRateFpm: number;
  readonly manualSpeed?: boolean;
}

export interface Sample {
  readonly ownship: string;
  readonly lead?: string;
  readonly status: string;
  readonly guidance: string;
  readonly limit: string;
  readonly unable?: boolean;
  readonly spacingErrorS?: number;
  readonly nominalSpacingS?: number;
  readonly commandedCasKt?: number;
  readonly commandedMach?: number;
  readonly commandedRateKtPerS?: number;
  readonly referenceCasKt?: number;
  readonly ownshipDtgNm?: number;
  readonly nominalDtgNm?: number;
  readonly goalS?: number;
  readonly goalNm?: number;
  readonly predictedIntervalS?: number;
  readonly predictedIntervalNm?: number;
  readonly measuredIntervalS?: number;
  readonly measuredIntervalNm?: number;
  readonly leadConformance?: string;
  readonly leadAlongMarginNm?: number;
  readonly leadCrossMarginNm?: number;
  readonly leadVerticalMarginFt?: number;
  readonly guaranteedIntervalS?: number;
  readonly guaranteedIntervalNm?: number;
  readonly estimatedErrorS?: number;
}

export interface TrackPoint extends Profile {
  readonly timeS: number;
  readonly spacingErrorS?: number;
  readonly commandedCasKt?: number;
}

export interface Summary {
  readonly pairs: readonly { readonly ownship: string; readonly deliveryErrorS?: number }[];
  readonly warnings: readonly string[];
}

export interface Status {
  readonly state: 'running' | 'paused' | 'ended';
  readonly rate: number;
  readonly needsToken?: boolean;
}

export interface Reply {
  readonly id: number;
  readonly error?: string;
  readonly history?: { readonly callsign: string; readonly points: readonly TrackPoint[] };
}

export interface Message {
  readonly timeS: number;
  readonly scenario?: Scenario;
  readonly trajectory?: Trajectory;
  readonly update?: { readonly aircraft: readonly Aircraft[]; readonly spacing: readonly Sample[] };
  readonly summary?: Summary;
  readonly status?: Status;
  readonly reply?: Reply;
}

const PLACE = { latDeg: 0, lonDeg: 0, altitudeFt: 0, timeS: 0 };
const MOTION = { ...PLACE, groundSpeedKt: 0, trackDeg: 0, verticalRateFpm: 0 };

/** The mapping leaves out a number that is 0, unless the schema calls it optional. This puts them back. */
export function parseMessage(text: string): Message {
  const message = JSON.parse(text) as Message;
  const { scenario, trajectory, update, reply } = message;
  const fill = (zeros: Record<string, number>, members: readonly (object | undefined)[] = []): void => {
    for (const member of members) if (member) for (const key in zeros) (member as Record<string, number>)[key] ??= 0;
  };
  fill({ timeS: 0 }, [message]);
  fill({ startS: 0 }, [scenario]);
  fill({ latDeg: 0, lonDeg: 0 }, trajectory?.waypoints);
  for (const points of [trajectory?.points, trajectory?.outline]) fill({ ...PLACE, dtgNm: 0 }, points);
  fill(PLACE, reply?.history?.points);
  fill(MOTION, update?.aircraft);
  return message;
}
