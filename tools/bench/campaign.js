// The reference campaign, as the command flies it but in this thread, against the yardstick in this process.
import { readExperiment } from '../../dist/experiment/experiment-file.js';
import { Trials } from '../../dist/experiment/trials.js';
import { againstYardstick, repoFile, show } from './measure.js';

const trials = new Trials(readExperiment(repoFile('scenarios/reference-campaign.yaml')), {});
let run = 0;
const { perS, yardsticks } = againstYardstick(() => {
  const record = trials.fly({ run: ++run, condition: 1 });
  if (record.error) throw new Error(record.error);
  return JSON.parse(JSON.stringify(record)).aircraftSeconds;
});
show('the reference campaign, warm, on one core', perS, 'aircraft-s/s');
show('the same, against the yardstick', yardsticks, 'yardsticks', '1 or more');
