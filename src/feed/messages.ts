/** The feed's messages, and their two encodings. proto/intrail.proto describes them. */
import protobuf from 'protobufjs';
import { packageFile, productVersion } from '../formats/package-files.js';
import { pathOutline } from '../formats/trajectory-export.js';
import type { RunResult } from '../simulation/result.js';
import type { Frame, Simulation } from '../simulation/simulation.js';
import { formatDiagnostic } from '../trajectory/diagnostic.js';

export const PROTOBUF = 'intrail.v1.protobuf';
export const JSON_MAPPING = 'intrail.v1.json';

let schema: protobuf.Type | undefined;

function feedMessageType(): protobuf.Type {
  return (schema ??= protobuf.loadSync(packageFile('proto/intrail.proto')).lookupType('intrail.v1.FeedMessage'));
}

/** A message for any number of clients. It is encoded once for each subprotocol, and numbered for each client. */
export class FeedMessage {
  private bytes?: Uint8Array;
  private json?: string;

  constructor(private readonly fields: object) {}

  encode(protocol: string, sequence: number): Uint8Array | string {
    const type = feedMessageType();
    if (protocol === JSON_MAPPING) {
      // The schema has only strings, finite doubles and 32-bit integers, for which this is the JSON mapping.
      this.json ??= JSON.stringify(type.toObject(type.fromObject(this.fields), { json: true, arrays: true }));
      return `{"sequence":${sequence},${this.json.slice(1)}`;
    }
    // Two encoded messages, one after the other, decode as their merger.
    this.bytes ??= type.encode(this.fields).finish();
    return Buffer.concat([type.encode({ sequence }).finish(), this.bytes]);
  }
}

/** What a client needs before any update makes sense. */
export function introduction(simulation: Simulation, rate: number, timeS: number): FeedMessage[] {
  const { description, seed, stepS } = simulation.scenario;
  const { fleet } = simulation;
  const aircraft = fleet.members.map((member) => ({ ...member.spec, startS: fleet.startS(member) }));
  const warnings = simulation.warnings.map(formatDiagnostic);
  const scenario = { description, productVersion: productVersion(), seed, stepS, rate, aircraft, warnings };
  const trajectories = [...simulation.trajectories].map(([route, trajectory]) => ({
    trajectory: { route, points: trajectory.points, outline: pathOutline(trajectory) },
  }));
  return [{ scenario }, ...trajectories].map((body) => new FeedMessage({ timeS, ...body }));
}

export function updateMessage({ timeS, aircraft, spacing }: Frame): FeedMessage {
  return new FeedMessage({ timeS, update: { aircraft, spacing } });
}

export function summaryMessage(timeS: number, summary: RunResult): FeedMessage {
  return new FeedMessage({ timeS, summary });
}
