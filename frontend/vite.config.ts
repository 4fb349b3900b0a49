import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: "../backend/server/target/classes/pages",
    emptyOutDir: true,
    chunkSizeWarningLimit: 1200,
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: "libraries", test: /node_modules.*\.m?js$/ }] } } },
  },
  server: { proxy: { "/api/": "http://127.0.0.1:8080" }, fs: { allow: [".", "../docs/openapi.json"] } },
  test: { include: ["src/**/*.test.ts"] },
});
