import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/build.ts',
    setupFiles: 'test/support/seed.ts',
    reporters: ['default', './test/support/tally.ts'],
    // Long enough for a slow, busy machine. No test asserts a time.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
