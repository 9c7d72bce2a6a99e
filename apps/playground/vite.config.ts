import { defineConfig } from "vite";

/** The page may load its own files, and nothing else. It has no inline script or style. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

export default defineConfig({
  root: "src",
  // Relative addresses let the page work from any sub-path.
  base: "./",
  build: {
    outDir: "../dist",
    emptyOutDir: true,
    target: "es2022",
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
  // As a module, a worker can load the solver when it first needs it.
  worker: {
    format: "es",
    // The solver imports this only when it runs on Node.
    rollupOptions: { external: ["node:module"] },
  },
  // The policy is in the page, so that any static host applies it. As a header, it also covers the workers.
  preview: { host: "localhost", headers: { "Content-Security-Policy": POLICY } },
  plugins: [{ name: "policy", transformIndexHtml: (html) => html.replace("THE_POLICY", POLICY) }],
});
