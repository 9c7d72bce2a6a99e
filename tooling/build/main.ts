// Usage: main.ts [PROGRAM.ts ...]
// Builds the workspace in the current folder: a library, or else an app that has these programs.
import { buildApp, buildLibrary } from "./workspace.js";

const programs = process.argv.slice(2);
await (programs.length > 0 ? buildApp(process.cwd(), programs) : buildLibrary(process.cwd()));
