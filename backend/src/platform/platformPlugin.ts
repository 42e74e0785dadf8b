import { portalUrlShape } from './config';
import { proxiesShape } from './http/trustProxies';
import { mailShape, sendMail } from './mail';
import { migrations } from './migrations';
import { definePlugin } from './plugin';

export const platform = definePlugin({
  name: 'platform',
  migrations,
  configShape: { ...portalUrlShape, ...proxiesShape, ...mailShape },
  jobs: { 'send-mail': sendMail },
});
