// What passes between the C side, the worker and the page. The C side writes View in view_*.c.

export interface Equation { left: string; right: string; fresh: boolean }
export interface Branch { number: number; pure: boolean; equations: Equation[] }
export interface System { current: number; count: number; arrow: string; branches: Branch[] }

export interface Move {
  command: string;
  title: string;
  extended: boolean;
  equation: number; // 0 if it names none
  variable: string | null;
  valuation?: string | null;
  count?: number; // of the branches that it makes
  result?: Branch[]; // left out if the system is very large
}

// What a move that has just been made acted on. Here the equations that it used up are "fresh".
export interface Premise { title: string; from: string; to: string; branches: Branch[] }

export interface Obstacle {
  equation: number;
  marked: string; // the equation, with \x01 and \x02 round what is in the way
  literal: string;
  kind: string;
  reason: string;
  bothWays: boolean;
}

export interface Atom { name: string; label: string; nominal: boolean }
export interface Relation { name: string; label: string; places: number }

export interface Goal {
  formula: string;
  intuitionistic: string | null; // the formula that it translates
  assuming: string | null;
  finished: boolean;
  condition?: string;
  names?: string;
  atoms: Atom[];
  relations: Relation[];
}

export interface PicturedFrame {
  worlds: { name: string; note: string; x: number; y: number }[];
  arrows: { from: number; to: number; label: string }[];
}

// The figure is HTML, in which the C side has escaped all text.
export interface Picture { figure: string; frame?: PicturedFrame }

// A field is missing if a limit stopped the work on it.
export interface View {
  prompt?: string;
  done?: string[];
  undone?: string[];
  lessonDone?: boolean;
  playing?: boolean;
  colourless?: boolean;
  width?: number; // in columns; 0 for that of the pane
  played?: number;
  pictures?: Picture[];
  goal?: Goal;
  system?: System;
  premise?: Premise;
  obstacles?: Obstacle[];
  moves?: Move[];
  allMoves?: boolean;
}

export type Key = "forward" | "back" | "leave";

// What can change the session. A file's bytes are the characters of a string.
export type Step =
  | { op: "type"; line: string }
  | { op: "press"; key: Key }
  | { op: "file"; name: string; bytes: string };

export type Request =
  | (Step & { repeated?: boolean })
  | { op: "open"; program: Uint8Array; examples: Record<string, string>; control: string }
  | { op: "try"; line: string; json: boolean }
  | { op: "view"; offers: boolean }
  | { op: "complete"; before: string };

export interface Download { name: string; bytes: Uint8Array<ArrayBuffer> }

export interface Reply extends View {
  text: string;
  downloads: Download[];
  ok?: boolean;
  changed?: boolean;
  lacksFile?: boolean;
  words?: string[];
  file?: boolean;
}

// One entry of the transcript. A notice is the page's own remark, and a quotation a link's.
export interface Turn {
  typed?: { prompt: string; line: string };
  text: string;
  kind?: "failed" | "notice" | "quotation";
  pictures?: Picture[];
  premise?: Premise;
}

// Emscripten's module.
export interface Program {
  HEAPU8: Uint8Array;
  FS: {
    mkdir(path: string): void;
    chdir(path: string): void;
    writeFile(path: string, data: string | Uint8Array): void;
  };
  _malloc(size: number): number;
  _free(address: number): void;
  _web_open(): boolean;
  _web_type(line: number, repeated: boolean): void;
  _web_press(key: number, repeated: boolean): void;
  _web_try(line: number, json: boolean): void;
  _web_view(offers: boolean): void;
  _web_complete(before: number): void;
}

declare global {
  function createProgram(settings: object): Promise<Program>;
}
