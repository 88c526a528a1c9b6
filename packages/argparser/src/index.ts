export { ArgParser, type Argument } from './arg-parser.js';
export type { Command, HelpOptions } from './command/command.js';
export { command } from './command/define.js';
export type {
  CommandDefinition,
  OperandDefinition,
  OperandDefinitions,
  OptionDefinition,
  OptionDefinitions,
} from './command/definition.js';
export type { OperandValues, OptionSource, OptionValues, Parsed, ParseResult } from './command/inference.js';
export { type LazyCommand, lazyCommand, type LazyCommandDefinition } from './command/lazy-command.js';
export type { ParseOptions, RunOptions } from './command/reporter.js';
export { getopt, type GetoptResult } from './getopt.js';
export type { ResponseFileOptions } from './response/expander.js';
export { UsageError, type UsageErrorCode } from './usage-error.js';
