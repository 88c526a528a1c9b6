export { ArgParser, type Argument } from './arg-parser.js';
export { type Command, command, type HelpOptions, type ParseOptions } from './command/command.js';
export type {
  CommandDefinition,
  OperandDefinition,
  OperandDefinitions,
  OptionDefinition,
  OptionDefinitions,
} from './command/definition.js';
export type { OperandValues, OptionValues, Parsed } from './command/inference.js';
export { getopt, type GetoptResult } from './getopt.js';
export type { ResponseFileOptions } from './response/expander.js';
export { UsageError, type UsageErrorCode } from './usage-error.js';
