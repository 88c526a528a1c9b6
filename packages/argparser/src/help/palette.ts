import { type Environment, host } from '../host.js';

type Paint = (text: string) => string;

/** How each kind of text is marked. */
export type Palette = Readonly<Record<'heading' | 'term' | 'error' | 'warning', Paint>>;

const unpainted: Paint = (text) => text;
const ansi =
  (code: string): Paint =>
  (text) =>
    `\x1b[${code}m${text}\x1b[0m`;

/** Colours of a terminal, or none. */
export function palette(color: boolean): Palette {
  return color
    ? { heading: ansi('1'), term: ansi('36'), error: ansi('1;31'), warning: ansi('1;33') }
    : { heading: unpainted, term: unpainted, error: unpainted, warning: unpainted };
}

/** Follows https://no-color.org and https://force-color.org, and otherwise asks whether it is a terminal. */
export function wantsColor(stream: 'stdout' | 'stderr', env: Environment | undefined): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = { ...host().env, ...env };
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return TERM !== 'dumb' && Boolean(host()[stream]?.isTTY);
}
