/** Where everything lies. The memory never grows, and the system gives it pages only as they are touched. */
import { PREFIX_COUNT, SHARED_END, WINDOW_BYTES } from '../contract.js';

export const WORD_BYTES = 4;

/** The open elements. A start tag takes at least three bytes. */
export const LEVELS = SHARED_END;
export const LEVEL_BYTES = 16;

/** The declarations in force. One takes at least eight bytes. */
export const BINDINGS = LEVELS + (WINDOW_BYTES / 3 + 2) * LEVEL_BYTES;
export const BINDING_BYTES = 16;

/** By prefix, its namespace; then the list of those that the host was asked about. */
export const PREFIXES = BINDINGS + (WINDOW_BYTES / 8 + 2) * BINDING_BYTES;
export const ASKED_PREFIXES = PREFIXES + PREFIX_COUNT * WORD_BYTES;

/** By a hash of namespace and local name, the last start tag that had such an attribute. */
export const EXPANDED_NAMES = ASKED_PREFIXES + PREFIX_COUNT * WORD_BYTES;
export const EXPANDED_NAME_COUNT = 1024;

/** The vocabulary's hash table, and its entries. */
export const SLOTS = EXPANDED_NAMES + EXPANDED_NAME_COUNT * WORD_BYTES;
export const SLOT_BITS = 13;
export const ENTRIES = SLOTS + (WORD_BYTES << SLOT_BITS);
export const MEMORY_END = ENTRIES + 262_144;
