export const bundleVersion = 1;

export const maxBundleBytes = 256 * 1024 * 1024;
