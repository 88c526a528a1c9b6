/** Name tables outlive a document, so that the next finds its names already made. */
import { NameTable } from './name-table.js';

/** By whether they are aware of namespaces. */
const sharedTables = new Map<boolean, NameTable>();
const idleTables = new Map<boolean, NameTable>();

/** The table that documents share. A scan leaves its prefixes bound as it goes, so it must run to its end at once. */
export function sharedNameTable(namespaceAware: boolean): NameTable {
  let table = sharedTables.get(namespaceAware);
  if (table === undefined || table.isCrowded) {
    table = new NameTable(namespaceAware);
    sharedTables.set(namespaceAware, table);
  }
  return table;
}

/** Stops sharing a table that has grown large, so that it is freed with the documents that use it. */
export function retireIfCrowded(table: NameTable): void {
  if (table.isCrowded && sharedTables.get(table.namespaceAware) === table) {
    sharedTables.delete(table.namespaceAware);
  }
}

/** A table for a stream, which has it to itself until it ends. */
export function borrowNameTable(namespaceAware: boolean): NameTable {
  const table = idleTables.get(namespaceAware) ?? new NameTable(namespaceAware);
  idleTables.delete(namespaceAware);
  return table;
}

/** Call once, when no prefix is bound any more. */
export function returnNameTable(table: NameTable): void {
  if (!table.isCrowded) idleTables.set(table.namespaceAware, table);
}
