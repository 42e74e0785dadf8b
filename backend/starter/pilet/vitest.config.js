export default { test: { environment: 'jsdom', testTimeout: 20_000 } };
