import type { Layout } from './layout.js';

/** `xmldec` and `doctype` together. xml2js takes each of these from either. */
export interface Heading {
  version?: string | undefined;
  encoding?: string | null | undefined;
  standalone?: boolean | null | undefined;
  pubID?: string | null | undefined;
  sysID?: string | null | undefined;
}

function declaration({ version, encoding, standalone }: Heading): string {
  const number = String(version || '1.0');
  if (!/1\.\d/.test(number)) throw new Error(`Invalid version number: ${number}`);
  let text = `<?xml version="${number}"`;
  if (encoding !== undefined && encoding !== null) {
    if (!/^[A-Za-z][\w.-]*$/.test(encoding)) throw new Error(`Invalid encoding: ${encoding}`);
    text += ` encoding="${encoding}"`;
  }
  if (standalone !== undefined && standalone !== null) text += ` standalone="${standalone ? 'yes' : 'no'}"`;
  return text;
}

/** Without its `>`; `undefined` if no identifier is given. A lone `pubID` is written as a system identifier. */
function doctype({ pubID, sysID }: Heading, rootName: string): string | undefined {
  const system = sysID ?? pubID;
  if (system === undefined || system === null) return undefined;
  if (pubID && sysID) return `<!DOCTYPE ${rootName} PUBLIC "${pubID}" "${sysID}"`;
  return system ? `<!DOCTYPE ${rootName} SYSTEM "${system}"` : `<!DOCTYPE ${rootName}`;
}

/** The XML declaration and the DOCTYPE, each with its line end. */
export function prolog(heading: Heading, rootName: string, layout: Layout): string {
  const line = (start: string, end: string): string =>
    layout.margin(0) + start + layout.beforeSlash + end + layout.newline;
  const type = doctype(heading, rootName);
  return line(declaration(heading), '?>') + (type === undefined ? '' : line(type, '>'));
}
