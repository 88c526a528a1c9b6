/** Reads `%[position$ | (path)][flags][width][.precision][length]conversion`. */
import { checkString } from '@x/internal';
import { BUILT_IN_LETTERS, checkGrouping, type Conversion, createSpecifier } from '../convert/convert.js';
import { NO_PRECISION, type Specifier } from '../convert/specifier.js';
import { badSpecifier, overLimit, type Site } from '../faults.js';
import type { Settings } from '../settings.js';

/** A specifier and the literal text before it. */
export interface Step {
  readonly text: string;
  readonly specifier: Specifier;
  /** What the specifier was made from, for making it again once a `*` has its value. */
  readonly conversion: Conversion;
  /** The keys of `%(a.b[0])s`. */
  readonly path: readonly string[] | undefined;
  readonly widthArgument: number | undefined;
  readonly precisionArgument: number | undefined;
  /** The `@` flag. */
  readonly repeats: boolean;
  /** The specifier made for the latest `*` values, which tend to recur down a table. */
  lastSized: { width: number; precision: number; specifier: Specifier } | undefined;
}

export interface Template {
  readonly steps: readonly Step[];
  /** The literal text after the last specifier. */
  readonly tail: string;
  readonly argumentCount: number;
  /** Whether each step only converts an argument: no path, `*` or `@`. */
  readonly direct: boolean;
  readonly settings: Settings;
}

const UP_TO_PRECISION = /%(?:(\d+)\$|\(([^)]*)\))?([-+ 0#@']*)(\*(?:\d+\$)?|\d+)?(?:\.(\*(?:\d+\$)?|\d*))?/;
/** A `j` is the length modifier before an integer conversion, and otherwise the JSON conversion. */
const LENGTH_MODIFIER = /(hh?|ll?|[Lqzt]|j(?=[diuxXob]))?/;
const PATH = /^[\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\p{ID_Start}$_][\p{ID_Continue}$]*|\[\d+\])*$/u;

/**
 * Every part is optional, so the pattern matches at any `%`, and later checks can say what is wrong.
 * The letter of a custom conversion is never read as a length modifier.
 */
function specifierPattern(customLetters: string): RegExp {
  return new RegExp(
    `${UP_TO_PRECISION.source}(?:(?=[${customLetters}])|${LENGTH_MODIFIER.source})(.?)`,
    'suy',
  );
}

const USUAL_SPECIFIER = /* @__PURE__ */ specifierPattern('');

function parsePath(site: Site, path: string): string[] {
  if (!PATH.test(path)) throw badSpecifier(site, 'needs a name such as (user) or (users[0].name)');
  return path.replaceAll(']', '').split(/[.[]/);
}

function checkConversion(site: Site, letter: string, letters: string): void {
  if (letter === '') throw badSpecifier(site, 'ends before its conversion; write %% for a percent sign');
  if (letter === '(') throw badSpecifier(site, 'needs its (name) closed, and straight after the %');
  if (!letters.includes(letter)) {
    throw badSpecifier(site, `needs one of the conversions ${letters}; write %% for a percent sign`);
  }
}

function bitsOf(lengthModifier: string | undefined): number {
  if (lengthModifier === undefined) return 0;
  return lengthModifier === 'hh' ? 8 : lengthModifier === 'h' ? 16 : 64;
}

/** Hands out arguments to the specifiers of one format. */
class ArgumentClaims {
  count = 0;
  #next = 0;
  #named: boolean | undefined;

  /** The argument at a position written from 1, or without one the next in turn. */
  byPosition(site: Site, position: string | undefined): number {
    const argument = position ? Number.parseInt(position, 10) - 1 : this.#next++;
    if (argument < 0) throw badSpecifier(site, 'has the position 0, but positions count from 1');
    return this.#claim(site, argument, false);
  }

  byName(site: Site): number {
    return this.#claim(site, 0, true);
  }

  /** The argument of a width or precision, if that is `*` or `*n$`. */
  byStar(site: Site, size: string | undefined): number | undefined {
    return size?.startsWith('*') ? this.byPosition(site, size.slice(1)) : undefined;
  }

  #claim(site: Site, argument: number, named: boolean): number {
    this.#named ??= named;
    if (this.#named !== named) throw badSpecifier(site, 'mixes named and positional arguments in one format');
    this.count = Math.max(this.count, argument + 1);
    return argument;
  }
}

function parseStep(text: string, match: RegExpExecArray, claims: ArgumentClaims, settings: Settings): Step {
  const { 0: source, 3: flags, 7: letter, index } = match;
  const [, position, name, , width, precision, lengthModifier]: (string | undefined)[] = match;
  const site = { index, source };
  checkConversion(site, letter, BUILT_IN_LETTERS + settings.customLetters);

  const widthArgument = claims.byStar(site, width);
  const precisionArgument = claims.byStar(site, precision);
  const argument = name === undefined ? claims.byPosition(site, position) : claims.byName(site);
  const conversion = {
    letter,
    flags,
    width: width === undefined || widthArgument !== undefined ? 0 : Number(width),
    precision: precision === undefined || precisionArgument !== undefined ? NO_PRECISION : Number(precision),
    bits: bitsOf(lengthModifier),
  };
  checkGrouping(site, conversion, settings);
  if (conversion.width > settings.maxWidth) throw overLimit(site, 'maxWidth', settings.maxWidth);
  if (conversion.precision > settings.maxPrecision)
    throw overLimit(site, 'maxPrecision', settings.maxPrecision);

  return {
    text,
    specifier: createSpecifier({ index, source, argument }, conversion, settings),
    conversion,
    path: name === undefined ? undefined : parsePath(site, name),
    widthArgument,
    precisionArgument,
    repeats: flags.includes('@'),
    lastSized: undefined,
  };
}

function isDirect({ path, repeats, widthArgument, precisionArgument }: Step): boolean {
  return !path && !repeats && widthArgument === undefined && precisionArgument === undefined;
}

export function parsePrintf(format: string, settings: Settings): Template {
  checkString('format', format);
  const pattern = settings.customLetters === '' ? USUAL_SPECIFIER : specifierPattern(settings.customLetters);
  const steps: Step[] = [];
  const claims = new ArgumentClaims();
  let depth = 0;
  let text = '';
  let offset = 0;
  for (;;) {
    const percent = format.indexOf('%', offset);
    pattern.lastIndex = percent;
    const match = percent < 0 ? null : pattern.exec(format);
    if (match === null) break;
    text += format.slice(offset, percent);
    offset = percent + match[0].length;
    if (match[0] === '%%') {
      text += '%';
      continue;
    }
    const step = parseStep(text, match, claims, settings);
    if (step.repeats && ++depth > settings.maxDepth)
      throw overLimit(step.specifier, 'maxDepth', settings.maxDepth);
    steps.push(step);
    text = '';
  }
  const tail = text + format.slice(offset);
  return { steps, tail, argumentCount: claims.count, direct: steps.every(isDirect), settings };
}
