import { checkHandler } from './check.js';
import { formatHandler } from './format.js';
import { jsonHandler } from './json.js';
import type { Handler, Request } from './request.js';
import { selectHandler } from './select.js';
import { setHandler } from './set.js';
import { type Counts, tallyHandler } from './tally.js';

/**
 * Compiles a request, once for each thread.
 * @param addCounts takes the tally of each file.
 * @throws Mistake, before any input is read, if an expression, path or format is wrong.
 */
export async function prepare(request: Request, addCounts: (counts: Counts) => void): Promise<Handler> {
  switch (request.command) {
    case 'select':
      return selectHandler(request);
    case 'tally':
      return tallyHandler(request, addCounts);
    case 'check':
      return checkHandler(request);
    case 'format':
      return formatHandler(request);
    case 'json':
      return jsonHandler(request);
    case 'set':
      return setHandler(request);
  }
}
