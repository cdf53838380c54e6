// What outlives a reload. Each tab has its own.
/** @import { Step, Turn } from "./types.js" */

/**
 * @typedef {object} SessionRecord
 * @property {Step[]} journal the steps that changed the session, and so can bring it back
 * @property {string} script the derivation as `save` writes it, in case they cannot
 * @property {string} fragment of the address, as it was last seen
 * @property {Turn[]} turns
 * @property {string[]} typed for the up arrow
 * @property {string} draft the line that was being typed
 */

const KEY = `sqema ${location.pathname}`;
const MOST_TURNS = 200;
const MOST_TYPED = 500;

/** @returns {SessionRecord} */
export function emptyRecord() {
  return { journal: [], script: "", fragment: "", turns: [], typed: [], draft: "" };
}

/** @returns {SessionRecord} */
export function readRecord() {
  try {
    return { ...emptyRecord(), ...JSON.parse(sessionStorage.getItem(KEY) ?? "{}") };
  } catch {
    return emptyRecord();
  }
}

/**
 * Where room is short, the transcript goes first, and then all but the derivation. Without any
 * storage, the address still holds that.
 * @param {SessionRecord} record
 */
export function writeRecord(record) {
  record.turns.splice(0, record.turns.length - MOST_TURNS);
  record.typed.splice(0, record.typed.length - MOST_TYPED);
  const { journal, script, fragment } = record;
  for (const kept of [record, { journal, script, fragment }, { script, fragment }, {}]) {
    try {
      sessionStorage.setItem(KEY, JSON.stringify(kept));
      return;
    } catch {
      continue;
    }
  }
}
