import blockwise from "@blockwise/compiler/vite";
import { defineConfig } from "vite";

export default defineConfig({ plugins: [blockwise()] });
