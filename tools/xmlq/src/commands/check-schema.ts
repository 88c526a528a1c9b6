/** Compiles the schemas of `check`. It is loaded only when there are some. */
import { dirname, parse, resolve } from 'node:path';
import { FileConduit } from '@x/buffer/node';
import { compileSchema, type Load, type Schema, SchemaError } from '@x/xml-dom/xsd';
import { folderLoader } from '@x/xml-dom/xsd/node';
import { ExitCode, Findings, Mistake } from '../report/failure.js';
import type { CheckRequest } from './request.js';

const WEB_ADDRESS = /^(?!file:)[a-z][a-z\d+.-]+:/i;

/** @throws Findings, before any input is read, if a schema is not valid. */
export function schemaFor({ schemas, schemaFolder }: CheckRequest): Schema {
  const files = schemas.map((location) => {
    const file = FileConduit.open(location);
    try {
      return { input: file.load(), location };
    } finally {
      file.close();
    }
  });
  try {
    return compileSchema(files, {
      load: schemaFolder === undefined ? anyLocalFile(schemas) : within(schemaFolder),
    });
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    const { location: subject, line, column, problem: reason } = error;
    throw new Findings(ExitCode.Usage, [{ subject, position: { line, column }, reason }]);
  }
}

function within(folder: string): Load {
  let load: Load;
  try {
    load = folderLoader(folder);
  } catch {
    throw new Mistake(`--schema-folder: '${folder}' is not a folder that can be read`);
  }
  return (location, namespace) => load(absolute(location), namespace);
}

/** Sets of schemas often import from a folder beside their own. A web address is looked for beside each schema. */
function anyLocalFile(schemas: string[]): Load {
  return (location, namespace) => {
    const path = absolute(location);
    const folders = WEB_ADDRESS.test(path)
      ? schemas.map((schema) => dirname(schema))
      : [parse(path).root || '/'];
    return folders
      .map((folder) => folderLoader(folder)(path, namespace))
      .find((input) => input !== undefined);
  };
}

function absolute(location: string): string {
  return WEB_ADDRESS.test(location) || /^file:/i.test(location) ? location : resolve(location);
}
