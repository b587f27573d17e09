import "@blockwise/compiler/register";
import { compile, type Site } from "@blockwise/compiler";
import esbuild from "@blockwise/compiler/esbuild";
import rollup from "@blockwise/compiler/rollup";
import vite from "@blockwise/compiler/vite";
import webpack from "@blockwise/compiler/webpack";

const sites: readonly Site[] = compile('import { from } from "@blockwise/enumerator"; from([1]).sum();').sites;

export const result = [
  sites.filter((site) => site.compiled).map((site) => site.kind),
  esbuild().name,
  rollup().name,
  vite({ explain: true }).name,
  typeof webpack().apply,
];
