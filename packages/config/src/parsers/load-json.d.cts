declare function loadJson(): typeof import("./jsonc-parser");

export = loadJson;
