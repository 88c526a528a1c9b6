import { checkHandler } from './check.js';
import { formatHandler } from './format.js';
import { fromJsonHandler } from './from-json.js';
import { jsonHandler } from './json.js';
import type { Handler, Request } from './request.js';
import { deleteHandler, insertHandler, renameHandler } from './restructure.js';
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
    case 'csv':
      return (await import('./csv.js')).csvHandler(request);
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
    case 'insert':
      return insertHandler(request);
    case 'delete':
      return deleteHandler(request);
    case 'rename':
      return renameHandler(request);
    case 'from-json':
      return fromJsonHandler(request);
  }
}
