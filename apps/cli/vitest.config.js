import { tests } from "@blockwise/config/vitest";
import { VERSION } from "@blockwise/enumerator/compiled";
import { forVite } from "./compiled-demos.js";

export default {
  // This suite waits for every build, and so ends last: it may as well have every core.
  ...tests({ maxWorkers: "100%" }),
  plugins: [forVite],
  // The built compiler's output runs here on the library's source, which has no stamp of its own.
  define: { BUILD: JSON.stringify(VERSION) },
};
