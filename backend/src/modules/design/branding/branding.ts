import { object, string } from 'yup';
import { audit } from '../../../platform/audit';
import type { Database } from '../../../platform/database/connect';
import { invalidField } from '../../../platform/errors';
import { defineOperation } from '../../../platform/operations';

/** The portal's own look. What is null is Waystation's. */
export interface Branding {
  accent: string | null;
  logoUrl: string | null;
}

export const logoPath = '/api/v1/branding/logo';

const maxLogoMegabytes = 2;
const maxLogoPixels = 25_000_000;
/** Three times the largest that it is shown at. */
const logoBox = { width: 660, height: 132 };

export async function loadBranding(db: Database): Promise<Branding> {
  const { accent, logoHash } = await db
    .selectFrom('branding')
    .select(['accent', 'logoHash'])
    .executeTakeFirstOrThrow();
  return { accent, logoUrl: logoHash && `${logoPath}?v=${logoHash}` };
}

/** Only pixels are kept, so an SVG's script never reaches a browser. */
async function drawLogo(file: Buffer): Promise<Buffer> {
  if (file.length > maxLogoMegabytes * 1024 * 1024) {
    throw invalidField('logo', `A logo may be ${maxLogoMegabytes} MB at most.`);
  }
  // It is a large native library, which a server that is starting does not need yet.
  const { default: sharp } = await import('sharp');
  try {
    return await sharp(file, { limitInputPixels: maxLogoPixels, autoOrient: true })
      .resize({ ...logoBox, fit: 'inside' })
      .timeout({ seconds: 5 })
      .png()
      .toBuffer();
  } catch {
    throw invalidField(
      'logo',
      'A logo is an SVG, PNG, JPEG, WebP or GIF image of up to 25 megapixels.',
    );
  }
}

/** What is left out stays, and null goes back to Waystation's. */
export const updateBranding = defineOperation({
  permission: 'branding.manage',
  schema: object({
    accent: string()
      .nullable()
      .matches(/^#[\da-f]{6}$/i, 'Write the colour as in #1d6b57.'),
  }),
  async run(context, { accent, logo }: { accent?: string | null; logo?: Buffer | null }) {
    if (accent !== undefined || logo !== undefined) {
      await context.db
        .updateTable('branding')
        .set({ accent: accent && accent.toLowerCase(), logo: logo && (await drawLogo(logo)) })
        .execute();
      await audit(context, { action: 'design.update-branding', details: { accent } });
    }
    return loadBranding(context.db);
  },
});
