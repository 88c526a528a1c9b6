import { readFileSync, realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkString, isUrl as isUrlObject } from '@x/internal';
import type { Load } from './read/inputs.js';
import { isUrl } from './read/locations.js';

/**
 * A `load` for `compileSchema` that reads files in one folder and below it, and never the network. A relative
 * location counts from the working directory if that leads into the folder, and otherwise from the folder. A web
 * address stands for the file of the same name in the folder. A location outside the folder, also by way of a
 * symbolic link, makes compiling fail with a SchemaError.
 * @throws the error of `node:fs` if the folder does not exist.
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { compileSchema } from '@x/xml-dom/xsd';
 * import { folderLoader } from '@x/xml-dom/xsd/node';
 *
 * const schemaOf = (body: string) => `<schema xmlns="http://www.w3.org/2001/XMLSchema">${body}</schema>`;
 * writeFileSync('due.xsd', schemaOf('<element name="due" type="date"/>'));
 * const schema = compileSchema(schemaOf('<include schemaLocation="due.xsd"/>'), { load: folderLoader('.') });
 * console.log(schema.validate('<due>2024-02-29</due>')); // => []
 * ```
 */
export function folderLoader(folder: string | URL): Load {
  const root = resolve(pathOf(isUrlObject(folder) ? folder.href : checkString('folder', folder)));
  const realRoot = realpathSync(root);
  if (!statSync(realRoot).isDirectory())
    throw new RangeError(`folder must be a folder, got the file ${root}`);
  const seemsInside = (path: string): boolean => isInside(root, path) || isInside(realRoot, path);

  return (location) => {
    const written = pathOf(location);
    // A location is a URI, but many schemas write a file's name as it is.
    for (const name of new Set([written, unescaped(written)])) {
      const path = seemsInside(resolve(name)) ? resolve(name) : resolve(root, name);
      const isFile = seemsInside(path) && statSync(path, { throwIfNoEntry: false })?.isFile();
      const real = isFile ? realpathSync(path) : path;
      if (!(isFile ? isInside(realRoot, real) : seemsInside(path)))
        throw new RangeError(`it is outside the folder ${root}`);
      if (isFile) return readFileSync(real);
    }
    return undefined;
  };
}

function pathOf(location: string): string {
  if (/^file:/i.test(location)) return fileURLToPath(location);
  return isUrl(location)
    ? (location
        .replace(/[?#].*/s, '')
        .split(/[/:]/)
        .at(-1) ?? '')
    : location;
}

function unescaped(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
