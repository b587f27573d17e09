import { library } from "@blockwise/config/tsup";

export default library("src/index.ts", "src/internal.ts", "src/compiled.ts");
