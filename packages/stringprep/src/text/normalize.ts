/**
 * `String.prototype.normalize` in linear time.
 *
 * Engines put combining marks in order by insertion, so 200,000 of them in a row take V8 some 20 seconds.
 * Long runs are therefore sorted here first. The engine is asked for the order, so no table is needed.
 * Composition is as slow on a run of a character that composes with itself, such as U+16D67, so a long text
 * is also handed over in pieces.
 */
import { codePointAt, previousIndex, unitCount } from './code-points.js';

type Form = 'NFC' | 'NFD' | 'NFKC';

/** No text up to this many code units is slow. */
const SHORT_TEXT = 256;

/** The marks with the lowest and the highest combining class. */
const TILDE_OVERLAY = '\u0334';
const IOTA_SUBSCRIPT = '\u0345';

/** Stands for class 0, across which nothing moves. */
const STARTER = '';

/** One mark of each combining class met so far. */
const specimens: string[] = [];
const specimenByMark = new Map<string, string>();

function isOutOfOrder(decomposed: string): boolean {
  return decomposed.normalize('NFD') !== decomposed;
}

function compareClasses(a: string, b: string): number {
  return Number(isOutOfOrder(a + b)) - Number(isOutOfOrder(b + a));
}

function isStarter(decomposed: string): boolean {
  return !isOutOfOrder(IOTA_SUBSCRIPT + decomposed + TILDE_OVERLAY);
}

function findSpecimen(mark: string): string {
  if (isStarter(mark)) return STARTER;
  const specimen = specimens.find((other) => compareClasses(mark, other) === 0);
  if (specimen === undefined) specimens.push(mark);
  return specimen ?? mark;
}

/** Names a decomposed mark's combining class by a specimen of it. */
function classOf(mark: string): string {
  const specimen = specimenByMark.get(mark) ?? findSpecimen(mark);
  specimenByMark.set(mark, specimen);
  return specimen;
}

/** Decomposes a run of marks and puts it in canonical order, with a bucket for each class. */
function sortMarks(run: string, form: Form): string {
  const buckets = new Map<string, string>();
  let sorted = '';
  const emptyBuckets = (): void => {
    for (const [, marks] of [...buckets].sort(([a], [b]) => compareClasses(a, b))) sorted += marks;
    buckets.clear();
  };
  for (const character of run) {
    for (const mark of character.normalize(form === 'NFKC' ? 'NFKD' : 'NFD')) {
      const specimen = classOf(mark);
      if (specimen === STARTER) {
        emptyBuckets();
        sorted += mark;
      } else {
        buckets.set(specimen, (buckets.get(specimen) ?? '') + mark);
      }
    }
  }
  emptyBuckets();
  return sorted;
}

function sortLongRuns(text: string, form: Form): string {
  // The two halfwidth sound marks are letters that decompose to marks. One pattern for a whole run would
  // overflow the backtracking stack.
  const runStart = /[\p{M}\uff9e\uff9f]{32}/gu;
  const runEnd = /[^\p{M}\uff9e\uff9f]/gu;
  let sorted = '';
  let copied = 0;
  for (let run = runStart.exec(text); run; run = runStart.exec(text)) {
    runEnd.lastIndex = runStart.lastIndex;
    const end = runEnd.exec(text)?.index ?? text.length;
    sorted += text.slice(copied, run.index) + sortMarks(text.slice(run.index, end), form);
    copied = runStart.lastIndex = end;
  }
  return sorted + text.slice(copied);
}

/** The first index from `index` on where a character begins whose decomposition begins with a starter. */
function nextStarter(text: string, index: number): number {
  if (index >= text.length) return text.length;
  if (unitCount(codePointAt(text, index - 1)) === 2) index++;
  while (index < text.length) {
    const codePoint = codePointAt(text, index);
    const [first] = String.fromCodePoint(codePoint).normalize('NFKD');
    if (isStarter(first)) break;
    index += unitCount(codePoint);
  }
  return index;
}

function normalizeInPieces(text: string, form: Form): string {
  let normal = '';
  // A starter can only compose with the character right before it, so that one goes into the next piece too.
  let carried = '';
  for (let start = 0; start < text.length;) {
    const end = nextStarter(text, start + SHORT_TEXT);
    const piece = (carried + text.slice(start, end)).normalize(form);
    const last = previousIndex(piece, piece.length);
    normal += piece.slice(0, last);
    carried = piece.slice(last);
    start = end;
  }
  return normal + carried;
}

export function normalize(text: string, form: Form): string {
  return text.length <= SHORT_TEXT ? text.normalize(form) : normalizeInPieces(sortLongRuns(text, form), form);
}
