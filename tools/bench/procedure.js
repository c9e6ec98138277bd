// The whole `procedure` command on files of 50 MB: one of many airports, and one of en-route fixes, which it must keep.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, timed } from './command.js';
import { median, repoFile, show } from './measure.js';

const sample = readFileSync(repoFile('scenarios/procedures/cifp.txt'), 'utf8');
const name = (k, length) => k.toString(36).toUpperCase().padStart(length, '0');
const [enRoute] = /^SUSAEA.*\n/m.exec(sample);

for (const [label, filler] of [
  ['airports', (k) => sample.replaceAll('KZZZ', name(k, 4)).replace(/(?<=^SUSAEA.{7}).{5}/gm, name(k, 5))],
  ['en-route fixes', (k) => enRoute.slice(0, 13) + name(k, 5) + enRoute.slice(18)],
]) {
  const [file, out] = ['cifp.txt', 'route.csv'].map((one) => join(scratchFolder(), one));
  const count = Math.ceil((50 * 2 ** 20) / filler(0).length);
  writeFileSync(file, Array.from({ length: count }, (_, k) => filler(k)).join('') + sample);
  const choice = ['--airport', 'KZZZ', '--star', 'PLAIN1', '--transition', 'WESTT', '--approach', 'I18'];
  const runs = Array.from({ length: 5 }, () => timed('procedure', file, ...choice, '--out', out));
  show(`one route from 50 MB of ${label}`, median(runs.map(({ seconds }) => seconds)), 's', 'under 2');
  show('peak memory', median(runs.map(({ peakMb }) => peakMb)), 'MB', 'under 200');
}
