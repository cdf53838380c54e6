// The address's fragment, which holds the derivation as a script.

const LONGEST = 200_000;

/** The script in the address, or null if it is not properly encoded. */
export function linkedScript() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return null;
  }
}

/**
 * The address that holds the script, or null if that would be too long to pass on.
 * @param {string} script
 */
export function linkTo(script) {
  // A bracket at its end is lost in many mail programs.
  const fragment = encodeURIComponent(script).replaceAll("(", "%28").replaceAll(")", "%29");
  return fragment.length > LONGEST ? null : `${location.href.split("#")[0]}#${fragment}`;
}

/** @param {string} script */
export function showInAddress(script) {
  try {
    history.replaceState(null, "", (script && linkTo(script)) || location.href.split("#")[0]);
  } catch {
    // Some browsers allow only so many changes a minute. The next move tries again.
  }
}

/**
 * Its comment lines, with which a lecturer can set the task.
 * @param {string} script
 */
export function remarksIn(script) {
  const comments = script.split(/\r\n?|\n/).filter((line) => /^# (?!sqema session )/.test(line));
  return comments.map((line) => line.slice(2)).join(" ");
}

/**
 * @param {string} script
 * @param {string} remarks
 */
export function withRemarks(script, remarks) {
  const line = remarks.replace(/\s+/g, " ").trim();
  return line ? script.replace("\n", () => `\n# ${line}\n`) : script;
}
