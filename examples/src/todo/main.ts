// A program in several files: node todo/main.js add "Buy milk". README.md is the tour.
import { app } from "./app.js";

await app.run();
