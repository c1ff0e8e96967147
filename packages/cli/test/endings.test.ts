import { join } from "node:path";
import { folder, root } from "../../../test/exec";
import { testEndings } from "./endings";

testEndings(process.execPath, () => folder({}, join(root, "examples/.scratch")));
