export { ArgParser, type Argument } from './arg-parser.js';
export type { Command, HelpOptions } from './program/command.js';
export { command } from './program/define.js';
export type {
  CommandDefinition,
  OperandDefinition,
  OperandDefinitions,
  OptionDefinition,
  OptionDefinitions,
} from './command/definition.js';
export type { OperandValues, OptionSource, OptionValues, Parsed, ParseResult } from './command/inference.js';
export { type LazyCommand, lazyCommand, type LazyCommandDefinition } from './program/lazy-command.js';
export type { ParseOptions, RunOptions } from './program/reporter.js';
export { getopt, type GetoptResult } from './getopt.js';
export type { ResponseFileOptions } from './response/expander.js';
export { UsageError, type UsageErrorCode } from './usage-error.js';
