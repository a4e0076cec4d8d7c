import { defineConfig } from 'vitest/config';
import { webAssemblyText } from './scripts/build/webassembly-text.ts';

export default defineConfig({
  plugins: [webAssemblyText()],
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000 },
});
