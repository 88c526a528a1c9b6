/** The text of an element. */
import { NONE } from '../../tree/columns.js';
import { quote } from '../wording.js';
import { type Frame, IGNORE_TEXT, troubleOf } from './frame.js';
import { checkValue, notFixed, type Run } from './values.js';

/** At the end of an element whose text has been collected. */
export function checkText(run: Run, frame: Frame): void {
  const { text, plan, children } = frame;
  const constraint = frame.declaration === null ? null : frame.declaration.value;
  if (plan.simple === null) {
    // Mixed content with a fixed value.
    if (constraint !== null && !children.isEmpty)
      run.report.add(
        'fixed',
        `<${frame.tag}> cannot have child elements, as its value is fixed`,
        run.report.placeOf(frame),
      );
    else if (constraint !== null && text !== '' && text !== constraint.text)
      run.report.add('fixed', notFixed(text, constraint), run.report.placeOf(frame));
    run.identity.offer(frame, null, 'untyped');
  } else if (!children.isEmpty) {
    run.identity.offer(frame, null, 'invalid');
  } else if (text === '' && constraint !== null) {
    checkValue(run, frame, NONE, plan.simple, null, constraint.text, constraint.scope);
  } else {
    checkValue(run, frame, NONE, plan.simple, constraint, text, frame.prefixes.scope);
  }
}

/** Text where there may be none. `order` is the number of the last element that has started. */
export function refuseText({ rows, report }: Run, frame: Frame, row: number, order: number): void {
  const mustBeEmpty = frame.state === null;
  if (mustBeEmpty) frame.textRule = IGNORE_TEXT;
  // Comments and CDATA can cut one text into several.
  if (mustBeEmpty ? frame.trouble !== null : frame.trouble?.textOrder === order) return;
  troubleOf(frame).textOrder = order;
  const text = rows.store.value(row);
  const found = rows.isBlank(row) ? 'white space' : `the text ${quote(text.trim() || text)}`;
  const rule = frame.isNil
    ? 'is nil, so it must be empty'
    : mustBeEmpty
      ? 'must be empty'
      : 'may hold only elements';
  const place = report.placeOf(frame).at(order, rows.startOfText(row));
  report.add(frame.isNil ? 'nil' : 'unexpected-text', `<${frame.tag}> ${rule}, but has ${found}`, place);
}
