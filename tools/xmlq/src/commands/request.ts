/** What the user asked for, as plain data that can be sent to a worker. */
import type { ByteBuffer } from '@x/buffer';
import type { Limits, ParseOptions, XPathOptions } from '@x/xml-dom';
import type { Input } from '../io/input.js';

export interface Reading extends ParseOptions {
  encoding?: string | undefined;
  limits?: Limits;
}

export interface Query {
  xpath: string;
  options: XPathOptions;
}

/** Where expressions start: at the document or, with `each`, at each record of a stream. */
export interface Scope {
  reading: Reading;
  each?: string | undefined;
}

export interface SelectRequest extends Scope {
  command: 'select';
  query: Query;
  style: 'text' | 'xml' | 'json' | { printf: string };
  terminator: string;
  withFilename: boolean;
}

export interface TallyRequest extends Scope {
  command: 'tally';
  query: Query;
  fold: boolean;
  json: boolean;
}

export interface CheckRequest {
  command: 'check';
  reading: Reading;
  schemas: string[];
  schemaFolder: string | undefined;
  maxViolations: number | undefined;
  json: boolean;
}

export interface FormatRequest {
  command: 'format';
  reading: Reading;
  indent: number | string;
}

export interface JsonRequest extends Scope {
  command: 'json';
  indent: number;
  single: string[];
  plain: string[];
}

export interface SetRequest {
  command: 'set';
  reading: Reading;
  query: Query;
  value: string;
  inPlace: boolean;
}

export type Request = SelectRequest | TallyRequest | CheckRequest | FormatRequest | JsonRequest | SetRequest;

/** Does a command's work on one input, and says whether it found anything to work on. */
export type Handler = (input: Input, output: ByteBuffer) => boolean | Promise<boolean>;
