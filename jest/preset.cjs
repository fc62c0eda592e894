// Loads the engine before each test file, so that a test need not import `quoin/testing` first.
exports.setupFiles = [require.resolve('../dist/jest/setup.cjs')];
