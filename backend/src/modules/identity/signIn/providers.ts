import type { RunningConfig } from '../../../platform/config';
import type { Context } from '../../../platform/context';
import { WaystationError } from '../../../platform/errors';
import { loadRoles } from '../customRoles';

/** Who a provider says that someone is. */
export interface ExternalAccount {
  /** With `subject`, this is all that finds their user. Neither may ever change or be reused. */
  issuer: string;
  subject: string;
  /** A wish, for a new user. One that is taken gets a number. */
  username?: string;
  displayName?: string;
  /** Only one that the provider has verified. */
  email?: string;
  /** The provider's own names for their groups. */
  groups?: readonly string[];
}

/** What a provider wants back when the visitor returns. It stays on the server. */
export type Memo = Record<string, string>;

/** A way to sign in that sends people to another address and gets them back. */
export interface SignInProvider {
  /** Lower-case letters, digits and hyphens. */
  key: string;
  /** Completes "Sign in with …". */
  title: string;
  /** Role keys, by the provider's group. Each sign-in gives and takes the roles that are named here. */
  roles?: Readonly<Record<string, readonly string[]>>;
  /** The same for the names of groups. Unknown ones are created. */
  groups?: Readonly<Record<string, readonly string[]>>;
  /** The provider has to send people back to `callbackUrl`, with `state` in the query. */
  begin(flow: { callbackUrl: string; state: string }): Promise<{ url: string; memo?: Memo }>;
  /** `url` is the callback URL with the query that came back. Throws to refuse. */
  finish(flow: { url: URL; state: string; memo: Memo }): Promise<ExternalAccount>;
}

declare module '../../../platform/plugin' {
  interface Plugin {
    /** Further ways to sign in, to the portal and to protected sites. Called once. */
    signInProviders?: (config: RunningConfig) => readonly SignInProvider[];
  }
}

const providers = new WeakMap<RunningConfig, readonly SignInProvider[]>();

export function signInProvidersOf({ plugins, config }: Context): readonly SignInProvider[] {
  const all =
    providers.get(config) ?? plugins.flatMap((plugin) => plugin.signInProviders?.(config) ?? []);
  providers.set(config, all);
  return all;
}

/** An unknown role only warns, since an administrator has to start the portal to make it. */
export async function checkProviders(context: Context): Promise<void> {
  const keys = new Set<string>();
  const known = (await loadRoles(context)).map(({ key }) => key);
  for (const { key, roles = {} } of signInProvidersOf(context)) {
    if (keys.has(key) || !/^[a-z0-9-]+$/.test(key)) {
      const message = `The sign-in provider "${key}" needs a key of its own, of lower-case letters, digits and hyphens.`;
      throw new WaystationError('INVALID_INPUT', message);
    }
    keys.add(key);
    const unknown = Object.values(roles)
      .flat()
      .filter((role) => !known.includes(role));
    if (unknown.length > 0)
      context.log.warn(
        { provider: key, unknown, known },
        'A sign-in provider maps to unknown roles',
      );
  }
}
