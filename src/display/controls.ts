/** The buttons, fields and keys that steer the run. */
import { byId, show } from './dom.js';
import type { Scenario } from './feed-types.js';
import type { Picture } from './picture.js';
import { clockText } from './words.js';

const RATES = [0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500];

/** A held key or a dragged slider sends no more than the feed allows. */
const LEAST_GAP_MS = 80;

export class Controls {
  private readonly rate = byId<HTMLSelectElement>('rate');
  private readonly ownship = byId<HTMLSelectElement>('ownship');
  private readonly seek = byId<HTMLInputElement>('seek');
  private scenario: Scenario | undefined;
  private shownRate = NaN;
  private isSeeking = false;
  private seekTimer: number | undefined;
  private keyedMs = 0;

  constructor(
    private readonly picture: Picture,
    private readonly control: (control: object) => Promise<boolean>,
    redraw: () => void,
  ) {
    const on = (id: string, type: string, action: () => unknown): void =>
      byId(id).addEventListener(type, (event) => {
        event.preventDefault();
        void action();
      });
    const enter = async (id: string, controlOf: (value: number) => object): Promise<void> => {
      const field = byId<HTMLInputElement>(id);
      if (await control({ aircraft: picture.selected, ...controlOf(field.valueAsNumber) })) field.value = '';
    };
    on('pause', 'click', () => control({ action: picture.status?.state === 'paused' ? 'resume' : 'pause' }));
    on('step', 'click', () => control({ action: 'step' }));
    on('restart', 'click', () => control({ action: 'restart' }));
    on('rate', 'change', async () => {
      await control({ action: 'rate', rate: Number(this.rate.value) });
      this.shownRate = NaN;
    });
    on('goal-form', 'submit', () => enter('new-goal', (value) => ({ action: 'goal', [this.goalKey]: value })));
    on('speed-form', 'submit', () =>
      enter('new-speed', (value) => ({ action: 'speed', [value < 1 ? 'mach' : 'casKt']: value })),
    );
    on('release', 'click', () => control({ action: 'release', aircraft: picture.selected }));
    on('ownship', 'change', () => {
      picture.choose(this.ownship.value);
      redraw();
    });
    on('seek', 'input', () => (this.isSeeking = true));
    on('seek', 'change', () => this.seekSoon());
    document.addEventListener('keydown', (event) => this.press(event));
  }

  draw(isStale: boolean): void {
    const { scenario, status, selected = '', timeS, aircraft, flights } = this.picture;
    if (scenario && scenario !== this.scenario) this.build(scenario);
    if (status && status.rate !== this.shownRate) {
      const rates = [...new Set([...RATES, (this.shownRate = status.rate)])].sort((a, b) => a - b);
      this.rate.replaceChildren(
        ...rates.map((rate) => new Option(`${rate}×`, String(rate), false, rate === status.rate)),
      );
    }
    if (this.ownship.value !== selected) this.ownship.value = selected;
    if (!this.isSeeking) this.seek.value = String(timeS);
    show(byId('clock'), clockText(this.isSeeking ? this.seek.valueAsNumber : timeS));
    show(
      byId('state'),
      isStale ? 'NO DATA' : (status?.state.toUpperCase() ?? ''),
      isStale ? 'amber' : status?.state === 'running' ? 'green' : '',
    );
    show(byId('pause'), status?.state === 'paused' ? 'Resume' : 'Pause');
    show(byId('goal-unit'), { goalS: 's', goalNm: 'NM', rtaS: 's on the clock' }[this.goalKey]);

    const isOn = !isStale && status?.state !== 'ended';
    const isFlown = isOn && scenario?.endS === undefined && !scenario?.realTraffic && aircraft.has(selected);
    const enable = (selector: string, isEnabled: boolean): void =>
      document.querySelectorAll<HTMLButtonElement>(selector).forEach((one) => (one.disabled = !isEnabled));
    enable('#restart, #rate, #seek', !isStale);
    enable('#pause, #step', isOn);
    enable('#goal-form :is(input, button)', isFlown && flights.get(selected)?.spacing !== undefined);
    enable('#speed-form :is(input, button:not(#release))', isFlown);
    enable('#release', isFlown && aircraft.get(selected)?.manualSpeed === true);
  }

  private get goalKey(): 'goalS' | 'goalNm' | 'rtaS' {
    const { sample, flights, selected = '' } = this.picture;
    return flights.get(selected)?.spacing?.rtaS !== undefined
      ? 'rtaS'
      : sample?.goalNm === undefined
        ? 'goalS'
        : 'goalNm';
  }

  private build(scenario: Scenario): void {
    const { description = '', aircraft, startS, endS, stepS } = (this.scenario = scenario);
    show(byId('description'), (byId('description').title = description));
    this.ownship.replaceChildren(...aircraft.map(({ callsign }) => new Option(callsign, callsign)));
    Object.assign(this.seek, { hidden: endS === undefined, min: startS, max: endS ?? startS, step: stepS });
  }

  private seekSoon(): void {
    clearTimeout(this.seekTimer);
    this.seekTimer = window.setTimeout(async () => {
      await this.control({ action: 'seek', timeS: this.seek.valueAsNumber });
      this.isSeeking = false;
    }, 3 * LEAST_GAP_MS);
  }

  private press(event: KeyboardEvent): void {
    const target = event.target as HTMLElement;
    if (event.ctrlKey || event.metaKey || event.altKey || target.matches('input[type=number], select')) return;
    const key = event.key === ' ' && !target.matches('button') ? 'p' : event.key.toLowerCase();
    if (!['p', '.', 'n'].includes(key)) return;
    event.preventDefault();
    if (event.repeat && event.timeStamp - this.keyedMs < LEAST_GAP_MS) return;
    this.keyedMs = event.timeStamp;
    if (key !== 'n') return byId(key === 'p' ? 'pause' : 'step').click();
    const { length, selectedIndex } = this.ownship;
    this.ownship.selectedIndex = (selectedIndex + (event.shiftKey ? length - 1 : 1)) % length;
    this.ownship.dispatchEvent(new Event('change'));
  }
}
