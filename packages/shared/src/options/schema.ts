import * as z from 'zod';

const int = (min: number, max: number) => z.int().min(min).max(max);
const unit = z.enum(['percentage', 'pixels']);
const color = z.string();

export const regionSchema = z.strictObject({
  x: z.number().min(0),
  y: z.number().min(0),
  width: z.number().positive(),
  height: z.number().positive(),
  unit: unit.default('percentage'),
});

const position = z.union([
  z.enum(['top-left', 'top-right', 'bottom-left', 'bottom-right', 'center']),
  z.strictObject({ x: z.number(), y: z.number(), unit: unit.default('pixels') }),
]);

const overlay = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('text'),
    content: z.string(),
    position,
    style: z
      .strictObject({
        fontSize: z.number().positive().default(14),
        color: color.default('#FFFFFF'),
        backgroundColor: color.default('#00000080'),
        padding: z.int().min(0).default(8),
        fontWeight: z.enum(['normal', 'bold']).default('normal'),
        textAlign: z.enum(['left', 'center', 'right']).default('left'),
      })
      .prefault({}),
  }),
  z.strictObject({
    type: z.literal('image'),
    source: z.string(),
    position,
    size: z.strictObject({ width: z.int().positive(), height: z.int().positive() }).optional(),
    opacity: z.number().min(0).max(1).default(1),
  }),
]);

export const captureOptionsSchema = z.strictObject({
  capture: z
    .strictObject({
      mode: z.enum(['interval', 'change-detection']).default('interval'),
      interval: int(100, 60_000).default(1000),
      changeDetection: z
        .strictObject({
          threshold: z.number().min(1).max(100).default(10),
          minInterval: int(100, 60_000).default(500),
          maxInterval: z.int().min(0).default(0),
          sampleRate: int(1, 100).default(10),
          detectionRegion: regionSchema.optional(),
          ignoreRegions: z.array(regionSchema).default([]),
          settle: z.int().min(0).default(0),
        })
        .prefault({}),
      keepAwake: z.boolean().default(false),
      limit: z
        .strictObject({ frames: z.int().positive().optional(), duration: z.int().positive().optional() })
        .prefault({}),
    })
    .prefault({}),
  image: z
    .strictObject({
      format: z.enum(['jpeg', 'png']).default('jpeg'),
      quality: int(0, 100).default(80),
      scaleResolution: z.number().min(0.1).max(1).default(1),
      region: regionSchema.optional(),
      excludeStatusBar: z.boolean().default(false),
    })
    .prefault({}),
  storage: z
    .strictObject({
      saveFrames: z.boolean().default(false),
      location: z.enum(['private', 'public']).default('private'),
      outputDirectory: z.string().optional(),
      warningThreshold: z.int().min(0).default(104_857_600),
      fileNaming: z
        .strictObject({
          prefix: z.string().default('capture_'),
          dateFormat: z.string().default('yyyyMMdd_HHmmss_SSS'),
          framePadding: int(1, 10).default(5),
        })
        .prefault({}),
    })
    .prefault({}),
  performance: z
    .strictObject({
      overlayCacheSize: z.int().min(0).default(10_485_760),
      imageReaderBuffers: int(1, 10).default(2),
      executorShutdownTimeout: int(100, 30_000).default(5000),
      executorForcedShutdownTimeout: int(100, 10_000).default(1000),
    })
    .prefault({}),
  notification: z
    .strictObject({
      title: z.string().default('Screen Capture Active'),
      pausedTitle: z.string().default('Screen Capture Paused'),
      description: z.string().default('Framecap is capturing this screen'),
      pausedDescription: z.string().default('Nothing is captured until you resume'),
      icon: z.string().optional(),
      smallIcon: z.string().optional(),
      color: color.optional(),
      channelName: z.string().default('Screen capture'),
      channelDescription: z.string().default('Shown while Framecap captures the screen'),
      priority: z.enum(['low', 'default', 'high']).default('low'),
      showFrameCount: z.boolean().default(true),
      updateInterval: z.int().positive().default(10),
      showStopAction: z.boolean().default(true),
      showPauseAction: z.boolean().default(false),
      showResumeAction: z.boolean().default(true),
    })
    .prefault({}),
  overlays: z.array(overlay).max(64).default([]),
});

/** Options as a user writes them: every field is optional. */
export type CaptureOptionsInput = z.input<typeof captureOptionsSchema>;
/** Options with every default filled in. */
export type CaptureOptions = z.output<typeof captureOptionsSchema>;
export type Region = z.output<typeof regionSchema>;
export type Overlay = z.output<typeof overlay>;
