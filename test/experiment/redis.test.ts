import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { start } from '../support/command.js';
import { BOTH_LAWS, experimentWith } from '../support/experiment.js';
import { repoFile } from '../support/files.js';
import { program } from '../support/needs.js';
import { daemon, freePort, until } from '../support/servers.js';

async function redis(context) {
  const port = await freePort();
  await daemon(
    program(context, 'redis-server'),
    ['--port', port, '--bind', '127.0.0.1', '--save', '', '--appendonly', 'no'],
    port,
  );
  return `redis://127.0.0.1:${port}`;
}

test('two workers, one of them killed mid-run, give the same rows as threads do', async (context) => {
  const url = await redis(context);
  const { run, args, csv, path } = experimentWith(BOTH_LAWS);
  const local = run('local', '--runs', '40');
  const experiment = start(...args('spread', '--runs', '40', '--redis', url));
  await experiment.says(/Waiting for workers/);
  // The workers can have no use for the file.
  rmSync(path('e.yaml'));
  const workers = [1, 2].map(() => start('worker', '--redis', url, '--workers', '1'));
  await Promise.all(workers.map((worker) => worker.says(/Flying/)));
  await until(() => csv('spread').split('\n').length > 20);
  workers[0].child.kill('SIGKILL');
  expect(csv('spread').length).toBeLessThan(csv('local').length);

  expect(await experiment.ended).toMatchObject({ status: 0, stdout: local.stdout });
  expect(csv('spread')).toBe(csv('local'));
  workers[1].child.kill('SIGTERM');
  expect((await workers[1].ended).status).toBe(143);
});

test("a worker without the experiment's laws stops it, and no run is marked as failed", async (context) => {
  const url = await redis(context);
  const laws = repoFile('scenarios/custom/laws.mjs');
  const { args, rows } = experimentWith(`laws: ${JSON.stringify(laws)}\nset: { aircraft.*.spacing.law: spread }\n`);
  const lawless = start('worker', '--redis', url, '--workers', '1');
  expect(await start(...args('out', '--redis', url)).ended).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/exact copy of that module with --laws/),
  });
  expect(rows('out')).toEqual([]);
  lawless.child.kill('SIGINT');
  await lawless.ended;
  start('worker', '--redis', url, '--workers', '1', '--laws', laws);
  expect((await start(...args('out', '--redis', url)).ended).status).toBe(0);
  expect(rows('out')).toHaveLength(60);
});

test('no server gets a clear message, without the password', async () => {
  const url = `redis://:secret@127.0.0.1:${await freePort()}`;
  for (const command of [experimentWith().args('out', '--redis', url), ['worker', '--redis', url]]) {
    const { status, stderr } = await start(...command).ended;
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^Redis at 127.0.0.1:\d+ cannot be reached \(ECONNREFUSED\)\. .*\n$/),
    ]);
  }
});
