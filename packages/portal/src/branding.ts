import { Store } from '@waystation/ui';

/** The portal's own look. What is null is Waystation's. */
export interface Branding {
  accent: string | null;
  logoUrl: string | null;
}

/**
 * The shell shows what this holds.
 *
 * @example const { logoUrl } = useStore(branding);
 */
export const branding = new Store<Branding>({ accent: null, logoUrl: null });
