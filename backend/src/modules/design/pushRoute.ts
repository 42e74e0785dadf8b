import { designLimits } from '@waystation/content';
import { array, object, string } from 'yup';
import { readJson } from '../../platform/http/requestBody';
import type { Route } from '../../platform/http/routes';
import { requirePermission } from '../../platform/operations';
import { pushDesign } from './pushDesign';

const shape = 'Send { "files": [{ "path": "…", "base64": "…" }] }.';
const text = string().typeError(shape).defined(shape);
const pushSchema = object({
  files: array(object({ path: text, base64: text }).typeError(shape))
    .typeError(shape)
    .required(shape),
}).typeError(shape);

/** Base64 takes a third more, and paths take some. */
const maxBodyBytes = designLimits.totalBytes * 1.4;

export const pushRoute: Route = {
  method: 'POST',
  path: '/api/v1/design',
  async handle(http, context) {
    // Before the body is read, since it may be large.
    requirePermission(context, 'design.edit');
    const { files } = await readJson<{ files: { path: string; base64: string }[] }>(
      http,
      maxBodyBytes,
      pushSchema,
    );
    const given = files.map(({ path, base64 }) => ({
      path,
      content: Buffer.from(base64, 'base64'),
    }));
    http.body = await pushDesign(context, given);
  },
};
