import {
  closeSync,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { inputError } from '../trajectory/diagnostic.js';
import { fileError } from './text-file.js';

const FLUSH_CHARACTERS = 1 << 16;

/**
 * Where a file really is, and where to write it until it is whole: nowhere else for a pipe or device.
 * @param inputs Files that it must not replace.
 */
export function placeOfOutput(file: string, inputs: readonly string[]): { target: string; temporary?: string } {
  let existing: Stats | undefined;
  try {
    existing = statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    throw fileError(error, 'write', file);
  }
  if (existing && !existing.isFile()) return { target: file };
  const target = existing ? realpathSync(file) : file;
  if (existing && inputs.some((input) => existsSync(input) && realpathSync(input) === target)) {
    throw inputError('overwrites-input', `${file} is an input of this command.`, 'Write to another file.');
  }
  return { target, temporary: `${target}.${process.pid}.part` };
}

/** A file that appears whole or not at all: it is written beside its place and moved there by `commit`. */
export class OutputFile {
  private readonly target: string;
  /** Undefined for a pipe or device, which is written directly. */
  private readonly temporary: string | undefined;
  private readonly descriptor: number;
  private pending = '';
  private isOpen = true;

  /** @param inputs Files that it must not replace. */
  constructor(
    private readonly file: string,
    inputs: readonly string[] = [],
  ) {
    ({ target: this.target, temporary: this.temporary } = placeOfOutput(file, inputs));
    this.descriptor = this.attempt(() => openSync(this.temporary ?? file, 'w'));
  }

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= FLUSH_CHARACTERS) this.flush();
  }

  commit(): void {
    this.flush();
    this.attempt(() => this.temporary && renameSync(this.temporary, this.target));
    this.discard();
  }

  /** Leaves whatever was at the place before. Does nothing after `commit`. */
  discard(): void {
    if (this.isOpen) closeSync(this.descriptor);
    this.isOpen = false;
    if (this.temporary) rmSync(this.temporary, { force: true });
  }

  private flush(): void {
    this.attempt(() => writeFileSync(this.descriptor, this.pending));
    this.pending = '';
  }

  private attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw fileError(error, 'write', this.file);
    }
  }
}

export function writeOutput(file: string, text: string, inputs: readonly string[] = []): void {
  const output = new OutputFile(file, inputs);
  try {
    output.write(text);
    output.commit();
  } finally {
    output.discard();
  }
}
