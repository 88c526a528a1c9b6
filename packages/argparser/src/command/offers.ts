/** Answers a completion script, which starts the program when a value is completed by a function. */
import { checkStrings } from '../check-strings.js';
import type { Scope } from './scope.js';

/**
 * The script's arguments are this word, a request, and what has been typed of the value. The request has
 * the names of the nested commands, then ` -- `, then option names and operand positions.
 */
export const COMPLETION_WORD = '--__complete';

/** What each function that `request` names returns. A script may be older than the program, so none may. */
export function callCompleters(
  top: Scope,
  request = '',
  partial = '',
): (readonly string[] | PromiseLike<readonly string[]>)[] {
  const [path, targets = ''] = request.split(' -- ');
  const scope = top.descend(path);
  return targets.split(' ').flatMap((target) => {
    const completed = target.startsWith('-')
      ? scope?.find(target)?.option
      : scope?.spec.operands[Number(target)];
    const complete = completed?.definition.complete;
    return typeof complete === 'function' ? [complete(partial)] : [];
  });
}

/** An offer on each line. One that is empty or holds a control character cannot be made. */
export function listOffers(results: readonly unknown[]): string {
  for (const result of results) checkStrings('the result of complete', result);
  return results
    .flat()
    .filter((offer) => /^[ -~\xa0-\uffff]+$/.test(String(offer)))
    .join('\n');
}
