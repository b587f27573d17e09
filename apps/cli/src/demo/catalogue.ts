import type { Demo } from "./demo.ts";
import anagrams from "./demos/anagrams.ts";
import anagramsFile from "./demos/anagrams.ts?raw" with { type: "bytes" };
import codes from "./demos/codes.ts";
import codesFile from "./demos/codes.ts?raw" with { type: "bytes" };
import curry from "./demos/curry.ts";
import curryFile from "./demos/curry.ts?raw" with { type: "bytes" };
import deck from "./demos/deck.ts";
import deckFile from "./demos/deck.ts?raw" with { type: "bytes" };
import detectInt from "./demos/detect-int.ts";
import detectIntFile from "./demos/detect-int.ts?raw" with { type: "bytes" };
import dispatch from "./demos/dispatch.ts";
import dispatchFile from "./demos/dispatch.ts?raw" with { type: "bytes" };
import endless from "./demos/endless.ts";
import endlessFile from "./demos/endless.ts?raw" with { type: "bytes" };
import generators from "./demos/generators.ts";
import generatorsFile from "./demos/generators.ts?raw" with { type: "bytes" };
import happy from "./demos/happy.ts";
import happyFile from "./demos/happy.ts?raw" with { type: "bytes" };
import ledger from "./demos/ledger.ts";
import ledgerFile from "./demos/ledger.ts?raw" with { type: "bytes" };
import logging from "./demos/logging.ts";
import loggingFile from "./demos/logging.ts?raw" with { type: "bytes" };
import loops from "./demos/loops.ts";
import loopsFile from "./demos/loops.ts?raw" with { type: "bytes" };
import paging from "./demos/paging.ts";
import pagingFile from "./demos/paging.ts?raw" with { type: "bytes" };
import procs from "./demos/procs.ts";
import procsFile from "./demos/procs.ts?raw" with { type: "bytes" };
import search from "./demos/search.ts";
import searchFile from "./demos/search.ts?raw" with { type: "bytes" };

export interface Listed extends Demo {
  readonly name: string;
  /** The text of the demo's own file. */
  readonly source: string;
}

function listed(name: string, demo: Demo, file: string | Uint8Array): Listed {
  return { ...demo, name, source: typeof file === "string" ? file : new TextDecoder().decode(file) };
}

/** In the order of the tour. */
export const DEMOS: readonly Listed[] = [
  listed("detect-int", detectInt, detectIntFile),
  listed("generators", generators, generatorsFile),
  listed("endless", endless, endlessFile),
  listed("ledger", ledger, ledgerFile),
  listed("loops", loops, loopsFile),
  listed("deck", deck, deckFile),
  listed("anagrams", anagrams, anagramsFile),
  listed("search", search, searchFile),
  listed("codes", codes, codesFile),
  listed("procs", procs, procsFile),
  listed("curry", curry, curryFile),
  listed("dispatch", dispatch, dispatchFile),
  listed("logging", logging, loggingFile),
  listed("happy", happy, happyFile),
  listed("paging", paging, pagingFile),
];
