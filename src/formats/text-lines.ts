/** Reads a large file of ASCII records line by line, in one pass, whatever its encoding and line ends. */
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { inputError } from '../trajectory/diagnostic.js';
import { fileError, notText, tooLarge, utf16Of } from './text-file.js';

const CHUNK_BYTES = 1 << 16;
const MAX_LINE_CHARACTERS = 10000;

/** @param visit Gets each line without its end, and its number from 1. */
export function readLines(file: string, maxBytes: number, visit: (text: string, line: number) => void): void {
  const attempt = <T>(action: () => T): T => {
    try {
      return action();
    } catch (error) {
      throw fileError(error, 'read', file);
    }
  };
  const descriptor = attempt(() => openSync(file, 'r'));
  try {
    if (fstatSync(descriptor).size > maxBytes) throw tooLarge(file, maxBytes);
    const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    let decode: ((bytes: Buffer) => string) | undefined;
    let [rest, line] = ['', 0];
    for (let total = 0, read = 1; read > 0;) {
      read = attempt(() => readSync(descriptor, chunk, 0, CHUNK_BYTES, null));
      if ((total += read) > maxBytes) throw tooLarge(file, maxBytes);
      const bytes = chunk.subarray(0, read);
      const text = rest + (decode ??= decoderFor(bytes))(bytes);
      if (text.includes('\0')) throw notText(file);
      // A carriage return at the end may be half of a line end.
      const held = read > 0 ? (/\r{1,2}$/.exec(text.slice(-2))?.[0] ?? '') : '';
      const lines = text.slice(0, text.length - held.length).split(text.includes('\r') ? /\r\r?\n|\r|\n/ : '\n');
      rest = read > 0 ? lines.pop() + held : '';
      for (const one of lines) visit(one.charCodeAt(0) === 0xef ? one.replace(/^(\xef\xbb\xbf)+/, '') : one, ++line);
      if (rest.length > MAX_LINE_CHARACTERS) {
        const message = `The line is longer than the limit of ${MAX_LINE_CHARACTERS} characters.`;
        throw inputError('line-too-long', message, 'Check that it is the right file.', { file, line: line + 1 });
      }
    }
  } finally {
    closeSync(descriptor);
  }
}

/** A byte is a column, as in the formats that this serves. */
function decoderFor(start: Buffer): (bytes: Buffer) => string {
  const encoding = utf16Of(start);
  if (!encoding) return (bytes) => bytes.toString('latin1');
  const decoder = new TextDecoder(encoding);
  return (bytes) => decoder.decode(bytes, { stream: true });
}
