/** Keeps text that a spreadsheet would run as text, by the apostrophe that spreadsheets use for that. */

/** Apostrophes may come first, so that text which merely looks escaped survives the round trip too. */
const FORMULA = /^'*[\t\r\n]|^['\s]*[=+\-@＝＋－＠]/;

export function escapeFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unescapeFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}
