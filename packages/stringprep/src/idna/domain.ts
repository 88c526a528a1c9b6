/** ToASCII and ToUnicode: UTS #46, section 4, with nontransitional processing. */
import { StringPrepError } from '../error.js';
import { findLabelBidiFault } from '../rules/bidi-rule.js';
import { requireString } from '../text/code-points.js';
import { errorIn, errorThrough, labelFaultAt, type RuleFault } from '../text/fault.js';
import { MAX_LABEL_LENGTH, MAX_NAME_LENGTH } from './dns-limits.js';
import { idnaFlags, mapDomain, NON_ASCII, RIGHT_TO_LEFT } from './mapping.js';
import { type Checks, checksOf, type IdnaOptions } from './options.js';
import { asPlainName } from './plain-name.js';
import { decode, encode } from './punycode.js';
import { ACE_PREFIX, findDecodedFault, findLabelFault } from './validity.js';

const LOWERCASE_X = 0x78;

interface Label {
  /** Where it starts in the mapped name. */
  readonly start: number;
  /** As it stands there. */
  readonly written: string;
  /** The same, unless it is written in Punycode. */
  readonly unicode: string;
  /** The flags of the characters of `unicode`. */
  readonly found: number;
}

/** One name on its way through the steps. Each method throws at the first fault. */
class Domain {
  readonly #input: string;
  readonly #mapped: string;
  readonly #checks: Checks;
  readonly #labels: Label[] = [];

  constructor(input: string, checks: Checks) {
    this.#input = input;
    this.#mapped = mapDomain(input);
    this.#checks = checks;
  }

  toAscii(): string {
    const { verifyDnsLength } = this.#checks;
    let ascii = '';
    for (const label of this.#readLabels()) {
      const needsEncoding = label.found & NON_ASCII && label.written === label.unicode;
      const text = needsEncoding ? ACE_PREFIX + this.#viaPunycode(encode, label, 'A3') : label.written;
      if (verifyDnsLength && (text === '' || text.length > MAX_LABEL_LENGTH))
        throw this.#error(label, lengthFault('A4_2', text, MAX_LABEL_LENGTH));
      ascii = label.start === 0 ? text : `${ascii}.${text}`;
    }
    if (!verifyDnsLength || ascii.length <= MAX_NAME_LENGTH) return ascii;
    const whole = { start: 0, written: this.#mapped, unicode: this.#mapped, found: 0 };
    throw this.#error(whole, lengthFault('A4_1', ascii, MAX_NAME_LENGTH));
  }

  toUnicode(): string {
    let unicode = '';
    for (const label of this.#readLabels()) {
      const isRoot = label.start > 0 && label.start === this.#mapped.length;
      if (label.unicode === '' && !isRoot && this.#checks.verifyDnsLength)
        throw this.#error(label, lengthFault('X4_2', '', MAX_LABEL_LENGTH));
      unicode = label.start === 0 ? label.unicode : `${unicode}.${label.unicode}`;
    }
    return unicode;
  }

  /** Steps 3 and 4: break the name into labels, decode them and check them. */
  #readLabels(): Label[] {
    const mapped = this.#mapped;
    let found = 0;
    for (let start = 0; start <= mapped.length;) {
      const dot = mapped.indexOf('.', start);
      const end = dot < 0 ? mapped.length : dot;
      const label = this.#readLabel(start, mapped.slice(start, end));
      this.#labels.push(label);
      found |= label.found;
      start = end + 1;
    }
    if (found & RIGHT_TO_LEFT && this.#checks.checkBidi) {
      for (const label of this.#labels) {
        const fault = label.unicode === '' ? undefined : findLabelBidiFault(label.unicode);
        if (fault) throw this.#error(label, fault);
      }
    }
    return this.#labels;
  }

  #readLabel(start: number, written: string): Label {
    let label: Label = { start, written, unicode: written, found: idnaFlags().union(written) };
    if (written === '') return label;
    if (written.charCodeAt(0) === LOWERCASE_X && written.startsWith(ACE_PREFIX)) label = this.#decode(label);
    const fault = findLabelFault(label.unicode, label.found, this.#checks);
    if (fault) throw this.#error(label, fault);
    return label;
  }

  #decode(encoded: Label): Label {
    const unicode = this.#viaPunycode(decodeLabel, encoded, 'P4');
    const found = idnaFlags().union(unicode);
    if (!(found & NON_ASCII)) {
      const reason = 'must encode a character beyond ASCII, but has none';
      throw this.#error(encoded, { rule: 'P4', code: 'punycode', reason, index: 0 });
    }
    const label = { start: encoded.start, written: encoded.written, unicode, found };
    const fault = findDecodedFault(unicode, found);
    if (fault) throw this.#error(label, fault);
    return label;
  }

  #viaPunycode(convert: (text: string) => string, label: Label, rule: string): string {
    try {
      return convert(label.written);
    } catch (error) {
      if (!(error instanceof StringPrepError)) throw error;
      const reason = convert === encode ? 'is too long for Punycode' : 'is not valid Punycode';
      throw this.#error(label, { rule, code: 'punycode', reason, index: 0 });
    }
  }

  /** A fault inside Punycode is placed at the start of its label. */
  #error({ start, written, unicode }: Label, broken: RuleFault): StringPrepError {
    const input = this.#input;
    const fault = labelFaultAt(written === unicode ? start + broken.index : start, unicode, broken);
    const error =
      fault.index < this.#mapped.length
        ? errorThrough(mapDomain, input, this.#mapped, fault)
        : errorIn(input, { ...fault, index: input.length });
    return Object.assign(error, { label: unicode, rule: broken.rule });
  }
}

function decodeLabel(label: string): string {
  return decode(label.slice(ACE_PREFIX.length));
}

function lengthFault(rule: string, ascii: string, limit: number): RuleFault {
  if (ascii === '') {
    const reason = 'is an empty label, which only verifyDnsLength: false allows; it stands';
    return { rule, code: 'empty', reason, index: 0 };
  }
  const reason = `takes ${ascii.length} characters in ASCII, and DNS allows ${limit}; it starts`;
  return { rule, code: 'length', reason, index: 0 };
}

/**
 * The form of a domain name that DNS takes: lower case, with each label beyond ASCII in Punycode.
 * @throws StringPrepError with the `label` at fault and the `rule` that it breaks.
 * @example
 * ```ts
 * import { toAscii } from '@x/stringprep/idna';
 *
 * console.log(toAscii('Bücher.example')); // => xn--bcher-kva.example
 * ```
 */
export function toAscii(domain: string, options?: IdnaOptions): string {
  requireString(domain);
  const checks = checksOf(options);
  return asPlainName(domain) ?? new Domain(domain, checks).toAscii();
}

/**
 * The form of a domain name that people read: mapped as by `toAscii`, with Punycode decoded.
 * @throws StringPrepError with the `label` at fault and the `rule` that it breaks.
 */
export function toUnicode(domain: string, options?: IdnaOptions): string {
  requireString(domain);
  const checks = checksOf(options);
  return asPlainName(domain) ?? new Domain(domain, checks).toUnicode();
}
