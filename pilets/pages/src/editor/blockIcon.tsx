import { Film, Image, LayoutTemplate, Text } from 'lucide-react';
import type { ReactNode } from 'react';

const icons: Record<string, ReactNode> = { richText: <Text />, image: <Image />, video: <Film /> };

export function blockIcon(kind: string): ReactNode {
  return icons[kind] ?? <LayoutTemplate />;
}
