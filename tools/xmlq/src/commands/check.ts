import { check, XmlError } from '@x/xml-dom';
import type { Violation } from '@x/xml-dom/xsd';
import { ExitCode, failureOf, Findings } from '../report/failure.js';
import type { CheckRequest, Handler } from './request.js';

/** A violation, or the fault of a file that is not well-formed, which has no path. */
type Entry = Omit<Violation, 'code' | 'path'> & { code: string; path: string | null };

export async function checkHandler(request: CheckRequest): Promise<Handler> {
  const { reading, schemas, maxViolations, json } = request;
  const schema = schemas.length > 0 ? (await import('./check-schema.js')).schemaFor(request) : undefined;

  return (input, output) => {
    let entries: Entry[] = [];
    try {
      if (schema) entries = schema.validate(input, { ...input.optionsFor(reading), maxViolations });
      else check(input, input.optionsFor(reading));
    } catch (error) {
      if (!json || !(error instanceof XmlError)) throw error;
      const { code, line, column } = error;
      entries = [{ code, message: failureOf(input.name, error).reason, line, column, path: null }];
    }
    const valid = entries.length === 0;
    if (json) output.append(`${JSON.stringify({ file: input.name, valid, violations: entries })}\n`);
    if (valid) return true;
    const findings = entries.map(({ message, line, column, path }) => ({
      position: { line, column },
      reason: `${message} (${path})`,
    }));
    throw new Findings(ExitCode.Refused, json ? [] : findings);
  };
}
