import { isArray, isDate, isUrl } from '@x/internal';
import type { CommandDefinition, OperandDefinition, OptionDefinition } from '../command/definition.js';
import type { Operand } from '../command/operands.js';
import { isLong, type Option, showsNegation } from '../command/option.js';
import type { Scope } from '../command/scope.js';
import { host } from '../host.js';
import { type Palette, palette } from './palette.js';
import { columns, wrap } from './wrap.js';

type Row = [term: string, text: string];

const INDENT = '  ';
const GAP = 2;
/** A longer term gets a line to itself, so that it does not push every description to the right. */
const MAX_TERM_COLUMNS = 30;
const MIN_TEXT_COLUMNS = 24;

export function renderHelp(scope: Scope, color = false, width = terminalWidth()): string {
  const paint = palette(color);
  const { description = '', examples = [], footer = '' } = scope.spec.definition;
  const tables: [title: string, rows: Row[]][] = [
    ['Commands:', commandRows(scope)],
    ['Operands:', scope.spec.operands.map(operandRow).filter(([, text]) => text !== '')],
    ...optionTables(scope),
  ];
  const room = Math.min(MAX_TERM_COLUMNS, width - MIN_TEXT_COLUMNS - INDENT.length - GAP);
  const termWidths = tables.flatMap(([, rows]) => rows.map(([term]) => columns(term)));
  const termWidth = Math.max(GAP, ...termWidths.filter((length) => length <= room));

  const sections = [
    usage(scope, width, paint),
    wrap(description.trim(), width),
    ...tables.map(([title, rows]) =>
      titled(
        paint.heading(title),
        rows.flatMap((row) => layOut(row, termWidth, width, paint)),
      ),
    ),
    titled(paint.heading('Examples:'), exampleLines(examples, width)),
    wrap(footer.trim(), width),
  ];
  return sections
    .map((lines) => lines.join('\n'))
    .filter((section) => section !== '')
    .join('\n\n');
}

function terminalWidth(): number {
  const { stdout, env } = host();
  return [stdout?.columns ?? 0, Number(env?.COLUMNS)].find((width) => width >= 1) ?? 80;
}

function titled(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [title, ...lines];
}

function usage(scope: Scope, width: number, paint: Palette): string[] {
  const { spec } = scope;
  const required = scope.accepted.filter(({ definition }) => definition.required && !definition.hidden);
  const start = [...scope.path, '[options]', ...required.map((option) => option.name + valueSyntax(option))];
  const forms: string[][] = [];
  if (!spec.needsCommand) forms.push([...start, ...spec.operands.map(operandSyntax)]);
  if (spec.commands.length > 0)
    forms.push([...start, spec.definition.defaultCommand === undefined ? '<command>' : '[command]']);

  const label = 'Usage: ';
  return forms
    .flatMap((form) =>
      wrap(form.join(' '), width - label.length - GAP).map((line, at) => (at ? INDENT + line : line)),
    )
    .map((line, at) => (at ? ' '.repeat(label.length) : `${paint.heading(label.trim())} `) + line);
}

function layOut([term, text]: Row, termWidth: number, width: number, paint: Palette): string[] {
  const painted = (line: string): string => line.replace(/\S.*/, paint.term);
  const margin = ' '.repeat(INDENT.length + termWidth + GAP);
  const lines = text === '' ? [] : wrap(text, width - margin.length).map((line) => line && margin + line);
  if (lines.length === 0 || columns(term) > termWidth)
    return [...wrap(INDENT + term, width).map(painted), ...lines];
  return lines.with(0, painted(INDENT + term) + lines[0].slice(INDENT.length + columns(term)));
}

/** Commands are never wrapped, so that they can be copied. */
function exampleLines(examples: NonNullable<CommandDefinition['examples']>, width: number): string[] {
  return examples.flatMap(({ command, description }, index) => {
    const comment = description
      ? wrap(description, width - INDENT.length - 2).map((line) => `# ${line}`)
      : [];
    const lines = [...comment, ...command.split('\n')].map((line) => INDENT + line);
    return index > 0 && description ? ['', ...lines] : lines;
  });
}

function commandRows(scope: Scope): Row[] {
  const rows = scope.commands.map(({ spec }): Row => {
    const { name, aliases = [] } = spec.definition;
    const note = spec === scope.spec.defaultCommand ? ' (default)' : '';
    return [[name, ...aliases].join(', '), (spec.summary + note).trim()];
  });
  return scope.hasHelpCommand ? [...rows, ['help', 'Show the help for a command']] : rows;
}

function operandSyntax({ name, required, definition }: Operand): string {
  const text = definition.variadic ? `${name}...` : name;
  return required ? `<${text}>` : `[${text}]`;
}

function operandRow(operand: Operand): Row {
  return [operandSyntax(operand), describe(operand.definition, [])];
}

/** Groups stand in the order of their first options, between the command's own and the inherited ones. */
function optionTables(scope: Scope): [title: string, rows: Row[]][] {
  const groups = new Map<string, Row[]>([['Options:', []]]);
  const inherited: Row[] = [];
  for (const option of [...scope.accepted, ...scope.builtIns]) {
    const { group, hidden } = option.definition;
    if (hidden) continue;
    const title = group ? group.replace(/:?$/, ':') : 'Options:';
    const rows = !group && scope.inherits(option) ? inherited : (groups.get(title) ?? []);
    if (rows !== inherited) groups.set(title, rows);
    rows.push(optionRow(option));
  }
  return [...groups, ['Inherited options:', inherited]];
}

function optionRow(option: Option): Row {
  const { names, definition } = option;
  const { type, required, list, separator, env, deprecated } = definition;
  const negate = (name: string): string => (showsNegation(option, name) ? `--[no-]${name.slice(2)}` : name);
  const spellings = names.map(negate).join(', ');
  const notes: string[] = [];
  if (deprecated) notes.push(deprecated === true ? 'deprecated' : `deprecated: ${deprecated}`);
  if (required) notes.push('required');
  if (list || type === 'count' || type === 'pairs') notes.push('repeatable');
  if (separator !== undefined) notes.push(`separated by '${separator}'`);
  if (env !== undefined) notes.push(`env: ${env}`);
  // Long names line up whether or not a short one comes first.
  return [(isLong(names[0]) ? '    ' : '') + spellings + valueSyntax(option), describe(definition, notes)];
}

function valueSyntax({ name, arity, definition }: Option): string {
  const { type, placeholder, arity: count = 1 } = definition;
  const label = placeholder ?? (type === 'pairs' ? 'key=value' : typeof type === 'string' ? type : 'value');
  // A placeholder may name each of several values, as `width height` does.
  const labels =
    label.split(' ').length === count ? label.split(' ') : Array.from({ length: count }, () => label);
  const value = labels.map((word) => `<${word}>`).join(' ');
  if (arity === 'optional') return isLong(name) ? `[=${value}]` : `[${value}]`;
  return arity === 'required' ? ` ${value}` : '';
}

function describe(definition: OptionDefinition | OperandDefinition, otherNotes: string[]): string {
  const { description = '', type, choices, min, max, default: value } = definition;
  const fallback = showDefault(
    type === 'pairs' ? Object.entries(value ?? {}).map((pair) => pair.join('=')) : value,
  );
  const notes: string[] = [];
  if (choices) notes.push(`one of: ${choices.join(', ')}`);
  if (min !== undefined) notes.push(`at least ${min}`);
  if (max !== undefined) notes.push(`at most ${max}`);
  if (fallback !== '') notes.push(`default: ${fallback}`);
  notes.push(...otherNotes);
  return `${description.trim()}${notes.length > 0 ? ` (${notes.join('; ')})` : ''}`.trim();
}

/** Empty for a default that says nothing, or that has no text of its own. */
function showDefault(value: unknown): string {
  if (isArray(value)) return value.map(showDefault).filter(Boolean).join(', ');
  if (typeof value === 'string') return /^[^\s,;]+$/.test(value) ? value : JSON.stringify(value);
  if (typeof value === 'number' || typeof value === 'bigint' || value === true) return String(value);
  return isUrl(value) || isDate(value) ? (value.toJSON() ?? '') : '';
}
