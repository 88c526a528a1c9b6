/** Copies the nodes of a parsed fragment into a document, spelled as the fragment has them but laid out to fit. */
import { SLASH } from '../syntax/ascii.js';
import { ATTRIBUTE, ELEMENT, PI, TEXT } from '../syntax/kinds.js';
import { hasOwnEntity, normalizeLineEnds } from '../syntax/values.js';
import { DEFAULTED, END, FIRST_CHILD, FROM_ENTITY, INFO, NONE, START } from '../tree/columns.js';
import { withLineEnds } from '../tree/line-ends.js';
import { attributesOf, walk } from '../tree/links.js';
import { addMarks, APOSTROPHES, END_TAG_KEPT } from '../tree/marks.js';
import { holdsOnlyMarkup, isLineBreak, spaceBefore, xmlSpace } from '../tree/spacing.js';
import { quoteOf, spelledFor } from '../tree/spelling.js';
import type { OwnedValue, Store } from '../tree/store.js';
import { createSpace, type LineStyle } from './layout.js';
import { linkAttribute, linkChild } from './splice.js';

/** Put nested elements on lines, drop the fragment's own line breaks, or change nothing. */
export type Style = LineStyle | 'one-line' | 'as-written';

/** An element whose children are being copied. */
interface Level {
  readonly element: number;
  readonly own: Style;
  readonly inner: Style;
}

/** Returns the copy of `top`, which has no parent, and whose names are in no namespace yet. */
export function transcribe(from: Store, top: number, to: Store, style: Style): number {
  const open: Level[] = [];
  let result = NONE;
  const startLine = (parent: number, line: Style): void => {
    if (typeof line === 'object') linkChild(to, parent, createSpace(to, line.lineEnd + line.indent), NONE);
  };
  const enter = (node: number): void => {
    const level = open.at(-1);
    const own = level?.inner ?? style;
    const kind = from.kind(node);
    if (level && kind === TEXT && isDropped(from, node, own)) return;
    const name = kind === ELEMENT || kind === PI ? to.names.intern(from.name(node).text) : null;
    const made = to.create(kind, name, kind === ELEMENT ? null : valueFor(from, node, to));
    if (level) {
      startLine(level.element, own);
      linkChild(to, level.element, made, NONE);
    } else {
      result = made;
    }
    if (kind !== ELEMENT) return;
    transcribeTags(from, node, to, made, own);
    const hasLayout = holdsOnlyMarkup(from, node) && xmlSpace(from, node) !== 'preserve';
    open.push({ element: made, own, inner: hasLayout ? deeper(own) : 'as-written' });
  };
  const leave = (node: number): void => {
    const level = from.kind(node) === ELEMENT ? open.pop() : undefined;
    if (typeof level?.inner === 'object') startLine(level.element, level.own);
  };
  walk(from, top, enter, leave);
  return result;
}

/** Whether white space between markup gives way to the style. On one line, a space may be meant, and so it stays. */
export function isDropped(from: Store, space: number, style: Style): boolean {
  return style === 'one-line' ? isLineBreak(from, space) : style !== 'as-written';
}

function deeper(style: Style): Style {
  return typeof style === 'object' ? { ...style, indent: style.indent + style.unit } : style;
}

function valueFor(from: Store, node: number, to: Store): OwnedValue {
  const kind = from.kind(node);
  const value = from.value(node);
  const written = from.rawValue(node);
  // A reference stays one only if the DOCTYPE that gives it its meaning will be printed too.
  const keepsReferences = to.origin.doctype !== null && to.origin.keepsDoctype;
  if (from.hasFlag(node, FROM_ENTITY | DEFAULTED) || (!keepsReferences && hasOwnEntity(written)))
    return spelledFor(to, kind, value, kind === ATTRIBUTE ? quoteOf(from, node) : '"');
  return { value, rawValue: withLineEnds(to, normalizeLineEnds(written)) };
}

function transcribeTags(from: Store, element: number, to: Store, made: number, style: Style): void {
  const { rows, source } = from;
  const keepSpace = (node: number, end: number, usual: string, line: Style): void => {
    let space = normalizeLineEnds(source.slice(spaceBefore(source, end), end));
    if (space.includes('\n')) {
      if (line === 'as-written') space = withLineEnds(to, space);
      else space = line === 'one-line' ? usual : line.lineEnd + line.indent;
    }
    if (space !== usual) (to.edits.tagSpaces ??= new Map()).set(node, space);
  };

  for (const attribute of attributesOf(from, element)) {
    const copy = to.create(
      ATTRIBUTE,
      to.names.intern(from.name(attribute).text),
      valueFor(from, attribute, to),
    );
    to.rows[copy + INFO] |= rows[attribute + INFO] & DEFAULTED;
    if (quoteOf(from, attribute) === "'") addMarks(to, copy, APOSTROPHES);
    if (!from.hasFlag(attribute, DEFAULTED | FROM_ENTITY))
      keepSpace(copy, rows[attribute + START], ' ', deeper(style));
    linkAttribute(to, made, copy);
  }
  if (from.hasFlag(element, FROM_ENTITY) || rows[element + FIRST_CHILD] !== NONE) return;
  const slash = rows[element + END] - '/>'.length;
  if (source.bytes[slash] === SLASH) keepSpace(made, slash, '', style);
  else addMarks(to, made, END_TAG_KEPT);
}
