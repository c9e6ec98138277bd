import { availableParallelism } from 'node:os';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { firstValueFrom, Subject, takeUntil } from 'rxjs';
import { conduct } from '../experiment/conduct.js';
import { type Experiment, RUNS_RANGE } from '../experiment/experiment.js';
import { readExperiment } from '../experiment/experiment-file.js';
import { findingsOf } from '../experiment/findings.js';
import { Folder } from '../experiment/folder.js';
import { lockFolder } from '../experiment/folder-lock.js';
import { lawsEntry, lawsFor } from '../experiment/laws.js';
import type { Pool } from '../experiment/pool.js';
import { Tally } from '../experiment/tally.js';
import { Trials } from '../experiment/trials.js';
import { inputError } from '../trajectory/diagnostic.js';
import { publishFindings } from './findings-output.js';
import { interrupted } from './interrupt.js';
import { formatOption, integerIn, lawsOption, seedOption } from './options.js';
import { ProgressBar } from './progress-bar.js';
import { note } from './terminal.js';

interface Options {
  readonly out: string;
  readonly runs?: number;
  readonly seed?: number;
  readonly workers?: number;
  readonly redis?: string;
  readonly laws?: string;
  readonly format: 'table' | 'json';
}

async function experiment(file: string, options: Options): Promise<void> {
  const written = Folder.isAt(file) ? new Folder(file).readManifest().experiment : readExperiment(file);
  const { runs = written.runs, seed = written.seed, redis, workers = availableParallelism() } = options;
  const plan: Experiment = {
    ...written,
    runs,
    seed,
    laws: options.laws === undefined ? written.laws : lawsEntry(options.laws),
  };
  const lawsFile = plan.laws?.file;
  const trials = new Trials(plan, await lawsFor(plan, lawsFile));
  trials.check();
  const bar = new ProgressBar();
  const say = (text: string): void => bar.note(text);
  const openPool = async (): Promise<Pool> =>
    redis === undefined
      ? new (await import('../experiment/pool.js')).ThreadPool(
          { experiment: plan, lawsFile },
          Math.min(workers, runs * plan.conditions.length),
        )
      : (await import('../experiment/redis-pool.js')).RedisPool.open(redis, plan, say);

  const folder = new Folder(options.out);
  folder.admit(plan);
  folder.create();
  const unlock = lockFolder(folder.path);
  const over = new Subject<void>();
  const stopped = firstValueFrom(interrupted.pipe(takeUntil(over)), { defaultValue: undefined });
  try {
    const { manifest, tallies } = await conduct(plan, folder, {
      openPool,
      trials,
      stopped,
      note: say,
      progress: (done, total) => bar.show(done, total),
    });
    bar.end();
    publishFindings(findingsOf(manifest, tallies, folder.path), folder, options.format);
  } finally {
    bar.end();
    over.next();
    unlock();
  }
}

async function report(path: string, { format }: Pick<Options, 'format'>): Promise<void> {
  if (!Folder.isAt(path))
    throw inputError('no-experiment', `${path} holds no experiment.`, 'Name a folder that was given as --out.');
  const folder = new Folder(path);
  const manifest = folder.readManifest();
  const tallies = manifest.experiment.conditions.map(() => new Tally(manifest.experiment.toleranceS));
  for await (const { record } of folder.records(manifest.experiment)) tallies[record.condition - 1].add(record);
  publishFindings(findingsOf(manifest, tallies, path), folder, format);
}

async function worker({
  redis,
  workers = availableParallelism(),
  laws,
}: Pick<Options, 'workers' | 'laws'> & { redis: string }): Promise<void> {
  const { startWorker } = await import('../experiment/redis-worker.js');
  if (laws !== undefined) lawsEntry(laws);
  const stop = await startWorker({ url: redis, threads: workers, lawsFile: laws, note });
  note(`Waiting for runs, with ${workers} thread${workers > 1 ? 's' : ''}. Ctrl-C stops.`);
  await firstValueFrom(interrupted);
  await stop();
}

function redisUrl(text: string): string {
  if (/^rediss?:\/\/[^/]/.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError('Give a URL such as redis://127.0.0.1:6379.');
}

function workersOption(): Option {
  return new Option('--workers <n>', 'threads on this machine (default: one for each core)').argParser(
    integerIn({ min: 1, max: 256 }),
  );
}

export function addExperimentCommands(program: Command): void {
  program
    .command('experiment')
    .summary('fly a scenario thousands of times, and report')
    .description(
      'Fly every run of every condition, and write runs.csv and report.html. The same command resumes after an interruption.',
    )
    .argument('<experiment>', 'an experiment in YAML or JSON, or the folder of an earlier one')
    .requiredOption('--out <folder>', 'where the results go')
    .option('--runs <n>', "runs for each condition, in place of the file's", integerIn(RUNS_RANGE))
    .addOption(seedOption())
    .addOption(workersOption().conflicts('redis'))
    .option('--redis <url>', 'hand the runs to "intrail worker" processes through this server', redisUrl)
    .addOption(lawsOption())
    .addOption(formatOption('json'))
    .addHelpText(
      'after',
      '\nExample, after "intrail init":\n  intrail experiment scenarios/compare-laws.yaml --out results --runs 100',
    )
    .action(experiment);
  program
    .command('report')
    .summary("renew an experiment's report from its folder")
    .description('Print the results that a folder holds so far, and write its report.html again. Nothing is flown.')
    .argument('<folder>', 'the --out of an experiment')
    .addOption(formatOption('json'))
    .action(report);
  program
    .command('worker')
    .summary("fly other machines' experiments")
    .description('Fly the runs that "intrail experiment --redis" posts, until stopped. It needs none of their files.')
    .addOption(new Option('--redis <url>', 'the Redis server').argParser(redisUrl).default('redis://127.0.0.1:6379'))
    .addOption(workersOption())
    .addOption(lawsOption())
    .action(worker);
}
