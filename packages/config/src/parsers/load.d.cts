declare const load: {
  json(): typeof import("./jsonc-parser");
  yaml(): typeof import("./yaml");
  toml(): typeof import("./smol-toml");
  env(): typeof import("./dotenv");
};

export = load;
