/** What the user asked for, as plain data that can be sent to a worker. */
import type { ByteBuffer } from '@x/buffer';
import type { InsertPosition } from '@x/xml-dom';
import type { CanonicalOptions } from '@x/xml-dom/canonical';
import type { Input, Reading } from '../io/input.js';
import type { Query, Scope } from '../query/scope.js';

export interface SelectRequest extends Scope {
  command: 'select';
  query: Query;
  style: 'text' | 'xml' | 'json' | { printf: string };
  terminator: string;
  withFilename: boolean;
}

export interface Column {
  name: string;
  /** `null` for the match itself. */
  xpath: string | null;
}

/** `select --csv`. */
export interface CsvRequest extends Scope {
  command: 'csv';
  query: Query;
  columns: Column[];
  withFilename: boolean;
  delimiter: string | undefined;
  header: boolean;
  bom: boolean;
  escapeFormulas: boolean;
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
  canonical: CanonicalOptions | undefined;
  action: 'print' | 'replace' | 'check';
}

export interface JsonRequest extends Scope {
  command: 'json';
  indent: number;
  shape: Record<'single' | 'plain' | 'arrays', string[] | undefined> &
    Record<'compact' | 'stripPrefixes', boolean>;
}

export interface FromJsonRequest {
  command: 'from-json';
  reading: Reading;
  indent: number | string;
  root: string | undefined;
  lines: boolean;
}

export interface EditRequest {
  reading: Reading;
  query: Query;
  inPlace: boolean;
}

export interface SetRequest extends EditRequest {
  command: 'set';
  value: string;
  create: boolean;
}

export interface InsertRequest extends EditRequest {
  command: 'insert';
  fragment: string;
  isText: boolean;
  where: InsertPosition;
  layout: boolean;
}

export interface DeleteRequest extends EditRequest {
  command: 'delete';
}

export interface RenameRequest extends EditRequest {
  command: 'rename';
  name: string;
}

export type Request =
  | SelectRequest
  | CsvRequest
  | TallyRequest
  | CheckRequest
  | FormatRequest
  | JsonRequest
  | FromJsonRequest
  | SetRequest
  | InsertRequest
  | DeleteRequest
  | RenameRequest;

/** Does a command's work on one input, and says whether it found anything to work on. */
export type Handler = (input: Input, output: ByteBuffer) => boolean | Promise<boolean>;
