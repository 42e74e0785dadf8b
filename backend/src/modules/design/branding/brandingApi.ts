import { WaystationError } from '../../../platform/errors';
import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import type { Route } from '../../../platform/http/routes';
import { sendImmutable } from '../../../platform/http/sendImmutable';
import { loadBranding, logoPath, updateBranding, type Branding } from './branding';

const settingsRoute: Route = {
  method: 'GET',
  path: '/api/v1/branding',
  isPublic: true,
  async handle(http, { db }) {
    http.body = await loadBranding(db);
  },
};

const logoRoute: Route = {
  method: 'GET',
  path: logoPath,
  isPublic: true,
  async handle(http, { db }) {
    const { logo } = await db.selectFrom('branding').select('logo').executeTakeFirstOrThrow();
    if (!logo) throw new WaystationError('NOT_FOUND', 'The portal has no logo of its own.');
    sendImmutable(http, 'logo.png', logo);
  },
};

/** Public, since the sign-in screen shows them. */
export function brandingRoutes(): Route[] {
  return [settingsRoute, logoRoute];
}

export function addBrandingSchema(builder: SchemaBuilder): void {
  const branding = builder.objectRef<Branding>('Branding').implement({
    fields: (t) => ({
      accent: t.exposeString('accent', { nullable: true }),
      logoUrl: t.exposeString('logoUrl', { nullable: true }),
    }),
  });
  builder.mutationField('updateBranding', (t) =>
    t.field({
      type: branding,
      description: "The portal's own look. What is left out stays, and null takes it away.",
      args: { accent: t.arg.string(), logo: t.arg.string({ description: 'An image, in base64.' }) },
      resolve: (_root, { accent, logo }, context) =>
        updateBranding(context, {
          accent,
          logo: logo == null ? logo : Buffer.from(logo, 'base64'),
        }),
    }),
  );
}
