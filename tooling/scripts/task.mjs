// Installs what is missing, then runs one turbo task in every package; further arguments go to turbo.
import { install, run, tool } from "./workspace.mjs";

install();
run([...tool("turbo"), "run", ...process.argv.slice(2), "--continue", "--concurrency=2"]);
