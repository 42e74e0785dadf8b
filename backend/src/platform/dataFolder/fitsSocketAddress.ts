/** macOS allows 103 bytes and Linux 107. A longer path is cut off without an error. */
export function fitsSocketAddress(socketPath: string): boolean {
  return Buffer.byteLength(socketPath) <= 103;
}
