/** Compiles only if this package can stand wherever a program expects `@types/xml2js`. */
import type * as theirs from 'xml2js';
import * as ours from '../../src/index.js';

export const whole: Omit<typeof theirs, 'default'> = ours;

export function use(options: theirs.OptionsV2, xml: theirs.convertableToString): ours.Parser {
  const own: ours.OptionsV2 = options;
  ours.parseString(xml, own, (_, result) => new ours.Builder(own).buildObject(result.feed.entry[0]));
  return new ours.Parser(ours.defaults['0.1']);
}
