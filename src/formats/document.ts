/** Reads YAML, and JSON as the YAML that it is, keeping the line of every value. */
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  Lexer,
  LineCounter,
  parseDocument,
  Parser,
  visit,
} from 'yaml';
import type { Locate, Path } from '../simulation/validation.js';
import { type InputError, inputError } from '../trajectory/diagnostic.js';
import { MEGABYTE, readText, tidyText } from './text-file.js';

const MAX_BYTES = 2 * MEGABYTE;
const MAX_DEPTH = 32;

/** Enough for every aircraft to share an anchor, and far short of what aliases of aliases can multiply to. */
const MAX_ALIASES = 50000;

export function readDocument(file: string, maxBytes = MAX_BYTES): { value: unknown; locate: Locate } {
  // Editors allow comment lines in JSON.
  const text = tidyText(readText(file, maxBytes)).replace(/^[ \t]*\/\/.*/gm, '');
  checkDepth(text, file);
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const fault = (message: string, remedy: string, offset?: number): InputError =>
    inputError('syntax', message, remedy, { file, line: offset === undefined ? undefined : lineAt(offset) });

  // The library's own check for repeated keys takes quadratic time.
  const document = parseDocument(text, {
    lineCounter,
    merge: true,
    prettyErrors: false,
    uniqueKeys: false,
    logLevel: 'error',
  });
  const [error] = [...document.errors, ...document.warnings];
  if (error?.code === 'MULTIPLE_DOCS')
    throw fault('A second document starts here.', 'Keep one to a file.', error.pos[0]);
  if (error)
    throw fault(`${error.message}.`, 'Check the indentation, quotes and brackets here and just above.', error.pos[0]);
  visit(document, {
    Map(_, map) {
      const seen = new Set<string>();
      for (const { key } of map.items) {
        if (!isScalar(key)) continue;
        if (seen.has(String(key.value)))
          throw fault(`The key "${String(key.value)}" is given twice.`, 'Keep one.', key.range?.[0]);
        seen.add(String(key.value));
      }
    },
  });

  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: MAX_ALIASES });
  } catch (cause) {
    throw fault(`${(cause as Error).message}.`, 'Check the anchors (&) and aliases (*).');
  }
  return { value, locate: (path) => ({ file, line: lineAt(offsetOf(document, path)) }) };
}

/** Building a document recurses, so its depth is checked first, by the parser alone. */
function checkDepth(text: string, file: string): void {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length > MAX_DEPTH) {
      const source = { file, line: text.slice(0, parser.offset).split('\n').length };
      throw inputError(
        'too-deep',
        `Values are nested more than ${MAX_DEPTH} deep.`,
        'Check the brackets and indentation.',
        source,
      );
    }
  }
}

/** Where the value at a path starts or, if it is missing, the nearest thing around it. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    const start: unknown = isSeq(node) && typeof step === 'number' ? node.items[step] : pair?.key;
    if (!isNode(start)) break;
    offset = start.range?.[0] ?? offset;
    node = pair ? pair.value : start;
  }
  return offset;
}
