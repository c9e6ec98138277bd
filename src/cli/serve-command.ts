import { type Command, InvalidArgumentError } from 'commander';
import { defer, lastValueFrom, switchMap, takeUntil, tap, throttleTime } from 'rxjs';
import { FeedServer } from '../feed/server.js';
import { pacedClock } from '../simulation/clock.js';
import { InputError } from '../trajectory/diagnostic.js';
import { flightCommand, type FlightOptions, flyScenario } from './flight.js';
import { interrupted } from './interrupt.js';
import { integerIn, numberIn } from './options.js';
import { showProgress } from './progress.js';
import { note } from './terminal.js';

const DEFAULT_PORT = 8420;
const PROGRESS_EVERY_MS = 750;

interface Options extends FlightOptions {
  readonly host: string;
  readonly port?: number;
  readonly rate: number;
  readonly wait?: boolean;
  readonly allowOrigin?: readonly string[];
}

/** A port that the user did not ask for is no reason to stop. */
async function listen(server: FeedServer, port: number | undefined): Promise<string> {
  try {
    return await server.listen(port ?? DEFAULT_PORT);
  } catch (error) {
    if (port !== undefined || !(error instanceof InputError) || error.diagnostics[0].code !== 'port-busy') throw error;
    note(`Port ${DEFAULT_PORT} is in use, so the feed takes another.`);
    return server.listen(0);
  }
}

function serve(file: string, options: Options): Promise<void> {
  const { host, rate, wait } = options;
  return flyScenario(file, options, async (simulation, record) => {
    const server = new FeedServer(simulation, { host, rate, allowedOrigins: options.allowOrigin });
    const url = await listen(server, options.port);
    const clock = pacedClock(rate / simulation.scenario.stepS, () => performance.now());
    const flown = defer(async () => wait && server.firstClient).pipe(
      switchMap(() => simulation.frames(clock)),
      tap((frame) => server.publish(frame)),
      tap(record),
      throttleTime(PROGRESS_EVERY_MS),
      tap(showProgress),
      takeUntil(interrupted),
    );
    try {
      const over = lastValueFrom(flown, { defaultValue: null });
      note(`Feed at ${url}`);
      note(`${wait ? 'Waiting for a client, then flying' : 'Flying'} at ${rate} times real time. Ctrl-C stops.`);
      await over;
      note(process.exitCode ? 'Stopped early: these are the results so far.\n' : '');
    } finally {
      await server.close();
    }
  });
}

function addOrigin(text: string, origins: readonly string[] = []): string[] {
  // A page opened from a file has the origin "null".
  if (text !== 'null' && !(/^https?:/.test(text) && URL.canParse(text))) {
    throw new InvalidArgumentError(
      'Give an origin such as https://example.org, or null for a page opened from a file.',
    );
  }
  return [...origins, text === 'null' ? text : new URL(text).origin];
}

export function addServeCommand(program: Command): void {
  flightCommand(program, 'serve')
    .summary('fly a scenario in real time, with the live feed on')
    .description(
      'Fly a scenario at a steady pace, publish it over WebSocket at /feed, and print the scores at the end.',
    )
    .option(
      '--port <n>',
      `port of the feed, or 0 for any (default: ${DEFAULT_PORT} if it is free)`,
      integerIn({ min: 0, max: 65535 }),
    )
    .option('--host <address>', 'address to listen on', (text) => text || '127.0.0.1', '127.0.0.1')
    .option('--rate <x>', 'simulated seconds per real second', numberIn({ min: 0.01, max: 1e6, unit: '' }), 1)
    .option('--wait', 'start when the first client connects')
    .option('--allow-origin <origin>', 'let web pages from this origin connect (repeatable)', addOrigin)
    .addHelpText('after', '\nExample, after "intrail init":\n  intrail serve scenarios/merge.yaml --rate 20')
    .action(serve);
}
