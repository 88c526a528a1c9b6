/** Fields that read one node's text, or the value that an expression computes. */
import { quote } from '@x/internal';
import { NONE } from '../tree/columns.js';
import type { XPath } from '../xpath.js';
import { type Scalar, toText } from '../xpath/run/values.js';
import { ABSENT, Field } from './field.js';
import { Misfit } from './misfit.js';
import { Path } from './path.js';
import type { Run } from './run.js';
import { readBigint, readBoolean, readInteger, readNumber, type Spelling } from './spellings.js';

/**
 * All the text in the first node that the path finds, untrimmed; or what the expression computes.
 * @throws XPathError if the expression is wrong, as all fields do.
 */
export function string(xpath: string | XPath): Field<string> {
  return scalar('string', xpath, (text) => text);
}

/** An `xs:double`, such as `-1.5`, `2E3` or `INF`. Only the text `NaN` gives NaN. */
export function number(xpath: string | XPath): Field<number> {
  return scalar('number', xpath, readNumber);
}

/** An `xs:integer`, such as `-7` or `+007`, that a number holds exactly. */
export function integer(xpath: string | XPath): Field<number> {
  return scalar('integer', xpath, readInteger);
}

/** An `xs:integer` of any size. */
export function bigint(xpath: string | XPath): Field<bigint> {
  return scalar('bigint', xpath, readBigint);
}

/** An `xs:boolean`: `true`, `false`, `1` or `0`. To ask whether a node exists, write `boolean('boolean(path)')`. */
export function boolean(xpath: string | XPath): Field<boolean> {
  return scalar('boolean', xpath, readBoolean);
}

function scalar<Value>(type: string, xpath: string | XPath, spelling: Spelling<Value>): Field<Value> {
  const path = new Path(xpath);
  return new Field(`${type}(${quote(String(xpath))})`, (run, mayBeAbsent) => {
    const { tree } = run;
    const read = (found: number, node: number): Value | typeof ABSENT => {
      if (found !== NONE) return spelling(tree.stringValue(found), tree.rowOfNode((run.place = found)));
      if (mayBeAbsent) return ABSENT;
      throw path.missing(run, node);
    };
    if (!path.mayCompute) {
      const first = path.bindFirst(run);
      return (node) => read(first(node), node);
    }
    const evaluate = path.bindValue(run);
    return (node) => {
      const value = evaluate(node);
      if (typeof value === 'object') return read(value.at(0) ?? NONE, node);
      const row = tree.rowOfNode((run.place = node));
      return spelling(computedText(type, value, run, row), row);
    };
  });
}

/** XPath's arithmetic makes NaN of junk, and rounds large integers. Neither may pass for a value that was written. */
function computedText(type: string, value: Scalar, { tree }: Run, row: number): string {
  if (typeof value === 'number' && type !== 'string') {
    if (Number.isNaN(value))
      throw new Misfit(
        'invalid',
        'the expression gives NaN: it reads something that is missing or no number',
        row,
      );
    if (type === 'number' && !Number.isFinite(value)) return value > 0 ? 'INF' : '-INF';
    if (type === 'bigint' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
      throw new Misfit('invalid', `the expression gives ${value}, which may have been rounded`, row);
  }
  return toText(tree, value);
}
