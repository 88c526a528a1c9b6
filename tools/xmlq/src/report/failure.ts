/** What can go wrong, as plain data that a worker can send. */
import { IOError } from '@x/buffer';
import { type Position, XmlError, XPathError } from '@x/xml-dom';
import { Refusal } from '../refusal.js';
import { inTermsOfFlags } from './remedies.js';

export const ExitCode = {
  Success: 0,
  Refused: 1,
  Usage: 2,
  InputOutput: 3,
  NoMatch: 4,
  Internal: 70,
} as const;

export interface Failure {
  exitCode: number;
  /** The input's name, or the program's. */
  subject: string;
  position?: Pick<Position, 'line' | 'column'> | undefined;
  reason: string;
  /** Lines to show under the reason. */
  excerpt?: string | undefined;
  /** Messages to show instead of this one. */
  parts?: Failure[] | undefined;
}

type Finding = Pick<Failure, 'position' | 'reason'> & { subject?: string | undefined };

/** Any number of messages, with one exit code. Those without a subject are about the input. */
export class Findings extends Error {
  override readonly name = 'Findings';
  readonly exitCode: number;
  readonly list: Finding[];

  constructor(exitCode: number, list: Finding[]) {
    super('not valid');
    this.exitCode = exitCode;
    this.list = list;
  }
}

/** The command is wrong, whatever the document. */
export class Mistake extends Error {
  override readonly name = 'Mistake';
  readonly excerpt: string | undefined;

  constructor(reason: string, excerpt?: string) {
    super(reason);
    this.excerpt = excerpt;
  }
}

/** How V8 and Node say that something does not fit. */
const TOO_LARGE =
  /allocation failed|Invalid (?:string|array) length|string longer than|maximum size exceeded|memory limit/;

export function failureOf(subject: string, error: unknown): Failure {
  const refused = { exitCode: ExitCode.Refused, subject };
  if (error instanceof XmlError) {
    const { line, column, excerpt } = error;
    return { ...refused, position: { line, column }, reason: inTermsOfFlags(error), excerpt };
  }
  if (error instanceof XPathError)
    return { ...refused, reason: `XPath: ${inTermsOfFlags(error)}`, excerpt: error.excerpt };
  if (error instanceof Findings) {
    const { exitCode, message: reason, list } = error;
    const parts = list.map((each) => ({ ...each, exitCode, subject: each.subject ?? subject }));
    return { exitCode, subject, reason, parts };
  }
  if (error instanceof Refusal) return { ...refused, position: error.position, reason: error.message };
  if (error instanceof Mistake)
    return { exitCode: ExitCode.Usage, subject, reason: error.message, excerpt: error.excerpt };
  if (error instanceof IOError) {
    const reason = error.message.startsWith(`${subject}: `)
      ? error.message.slice(subject.length + 2)
      : error.message;
    return { exitCode: error.code === 'system' ? ExitCode.InputOutput : ExitCode.Refused, subject, reason };
  }
  if (error instanceof Error && TOO_LARGE.test(error.message))
    return { ...refused, reason: `too much to hold in memory (${error.message})` };
  const trace = error instanceof Error ? error.stack : undefined;
  return { exitCode: ExitCode.Internal, subject, reason: 'internal error', excerpt: trace ?? String(error) };
}
