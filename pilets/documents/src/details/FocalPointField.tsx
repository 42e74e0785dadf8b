import { cropAround, type FocalPoint, type Size } from '@waystation/content';
import { formikField, Muted, type InputProps } from '@waystation/ui';
import { useId, useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import styles from './details.module.css';

interface FocalPointInputProps extends InputProps<FocalPoint> {
  picture: Size & { src: string };
}

const directions: Partial<Record<string, FocalPoint>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const sampleShapes: Size[] = [
  { width: 3, height: 1 },
  { width: 1, height: 1 },
  { width: 2, height: 3 },
];

const percent = (share: number): number => Math.round(share * 100);

function describe({ x, y }: FocalPoint): string {
  return `${percent(x)}% from the left, ${percent(y)}% from the top`;
}

/** The part of the picture that the server would keep in this shape. */
function SampleCrop({
  picture,
  value,
  shape,
}: Pick<FocalPointInputProps, 'picture' | 'value'> & { shape: Size }): ReactNode {
  const { left, top, width, height } = cropAround(value, picture, shape);
  const across = percent(left / (picture.width - width || 1));
  const down = percent(top / (picture.height - height || 1));
  const aspectRatio = shape.width / shape.height;
  return (
    <img src={picture.src} alt="" style={{ aspectRatio, objectPosition: `${across}% ${down}%` }} />
  );
}

function FocalPointInput(props: FocalPointInputProps): ReactNode {
  const { label, value, onChange, picture, isReadOnly } = props;
  const helpId = useId();
  const marker = useRef<HTMLDivElement>(null);

  function moveTo(x: number, y: number): void {
    const inside = (share: number): number => percent(Math.min(Math.max(share, 0), 1)) / 100;
    if (!isReadOnly) onChange({ x: inside(x), y: inside(y) });
  }

  function follow({ currentTarget, pointerId, clientX, clientY }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    moveTo((clientX - left) / width, (clientY - top) / height);
  }

  function grab(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    marker.current?.focus({ preventScroll: true });
    follow(event);
  }

  function step(event: KeyboardEvent): void {
    const direction = directions[event.key];
    if (!direction) return;
    event.preventDefault();
    const distance = event.shiftKey ? 0.1 : 0.01;
    moveTo(value.x + direction.x * distance, value.y + direction.y * distance);
  }

  return (
    <div className={styles.focal}>
      <div className={styles.stage}>
        <div
          className={styles.picture}
          style={{ width: `min(100%, ${(320 * picture.width) / picture.height}px)` }}
          data-editable={!isReadOnly || undefined}
          onPointerDown={grab}
          onPointerMove={follow}
        >
          <img {...picture} alt="" draggable={false} />
          <div
            ref={marker}
            className={styles.marker}
            style={{ left: `${percent(value.x)}%`, top: `${percent(value.y)}%` }}
            role="slider"
            tabIndex={0}
            aria-label={label}
            aria-describedby={helpId}
            aria-valuenow={percent(value.x)}
            aria-valuetext={describe(value)}
            aria-readonly={isReadOnly}
            onKeyDown={step}
          />
        </div>
      </div>
      <div className={styles.crops}>
        <p id={helpId}>
          <strong>{label}</strong>{' '}
          <Muted>
            Every crop keeps this spot.
            {!isReadOnly && ' Click the picture, or use the arrow keys.'}
          </Muted>
        </p>
        {sampleShapes.map((shape, index) => (
          <SampleCrop key={index} {...{ picture, value, shape }} />
        ))}
      </div>
    </div>
  );
}

export const FocalPointField = formikField(FocalPointInput, describe);
