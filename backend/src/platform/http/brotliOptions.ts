import { constants, type BrotliOptions } from 'node:zlib';

/** The default quality is too slow to use on a request. */
export const brotliOptions: BrotliOptions = { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } };
