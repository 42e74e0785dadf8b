import { returnUrlOf, signInPath, signOutPath, withReturnUrl } from '../access/returnUrl';
import type { Scene } from './scene';
import { sharedFrame, type Frame } from './sharedFrame';

/** What every template gets. docs/designs.md lists it. */
export function frameOf(scene: Scene): Frame {
  const { url, channel, visitor, returnUrl, signIn } = scene;
  return {
    ...sharedFrame(scene),
    visitor: visitor && { name: visitor.name, signOutUrl: signOutPath },
    signInUrl: withReturnUrl(signInPath, returnUrl ?? returnUrlOf(url)),
    signIn,
    ReturnUrl: returnUrl,
    channel,
  };
}
