import * as z from 'zod';
import { allowedValues, MAX_IGNORED_REGIONS, MAX_OVERLAYS } from './field.ts';
import { FIELDS } from './fields.ts';
import { dateFormatFault, longestNameBytes, MAX_NAME_BYTES, prefixFault } from './file-naming.ts';
import { outputDirectoryFault } from './output-directory.ts';
import { documented, expecting, group, isRecord, refusal, rule } from './rules.ts';
import { EVEN_IF_PARTLY_WRONG, positionSchema, regionSchema } from './shapes.ts';

const ignoreRegions = FIELDS['capture.changeDetection.ignoreRegions'];

const changeDetection = group({
  threshold: rule(FIELDS['capture.changeDetection.threshold']),
  minInterval: rule(FIELDS['capture.changeDetection.minInterval']),
  maxInterval: rule(FIELDS['capture.changeDetection.maxInterval']),
  sampleRate: rule(FIELDS['capture.changeDetection.sampleRate']),
  detectionRegion: regionSchema.optional().meta(documented(FIELDS['capture.changeDetection.detectionRegion'])),
  ignoreRegions: z
    .array(regionSchema, expecting(allowedValues(ignoreRegions)))
    .max(MAX_IGNORED_REGIONS, `The list is too long. Use at most ${MAX_IGNORED_REGIONS} regions.`)
    .default([])
    .meta(documented(ignoreRegions)),
  settle: rule(FIELDS['capture.changeDetection.settle']),
}).superRefine(({ minInterval, maxInterval }, context) => {
  if ([minInterval, maxInterval].every(Number.isFinite) && maxInterval > 0 && maxInterval < minInterval) {
    const message = refusal(maxInterval, `0 for off, or at least minInterval (${minInterval})`);
    context.addIssue({ code: 'custom', path: ['maxInterval'], message });
  }
}, EVEN_IF_PARTLY_WRONG);

const capture = group({
  mode: rule(FIELDS['capture.mode']),
  interval: rule(FIELDS['capture.interval']),
  changeDetection: changeDetection.prefault({}),
  keepAwake: rule(FIELDS['capture.keepAwake']),
  limit: group({
    frames: rule(FIELDS['capture.limit.frames']),
    duration: rule(FIELDS['capture.limit.duration']),
  }).prefault({}),
});

const image = group({
  format: rule(FIELDS['image.format']),
  quality: rule(FIELDS['image.quality']),
  scaleResolution: rule(FIELDS['image.scaleResolution']),
  region: regionSchema.optional().meta(documented(FIELDS['image.region'])),
  excludeStatusBar: rule(FIELDS['image.excludeStatusBar']),
});

const fileNaming = group({
  prefix: rule(FIELDS['storage.fileNaming.prefix'], prefixFault),
  dateFormat: rule(FIELDS['storage.fileNaming.dateFormat'], dateFormatFault),
  framePadding: rule(FIELDS['storage.fileNaming.framePadding']),
}).superRefine((naming, context) => {
  const bytes = longestNameBytes(naming);
  if (bytes > MAX_NAME_BYTES) {
    context.addIssue(`File names would be ${bytes} bytes long, over ${MAX_NAME_BYTES}. Shorten prefix or dateFormat.`);
  }
});

const storage = group({
  saveFrames: rule(FIELDS['storage.saveFrames']),
  location: rule(FIELDS['storage.location']),
  outputDirectory: rule(FIELDS['storage.outputDirectory'], outputDirectoryFault),
  warningThreshold: rule(FIELDS['storage.warningThreshold']),
  fileNaming: fileNaming.prefault({}),
});

const performance = group({
  overlayCacheSize: rule(FIELDS['performance.overlayCacheSize']),
  imageReaderBuffers: rule(FIELDS['performance.imageReaderBuffers']),
  executorShutdownTimeout: rule(FIELDS['performance.executorShutdownTimeout']),
  executorForcedShutdownTimeout: rule(FIELDS['performance.executorForcedShutdownTimeout']),
});

const notification = group({
  title: rule(FIELDS['notification.title']),
  pausedTitle: rule(FIELDS['notification.pausedTitle']),
  description: rule(FIELDS['notification.description']),
  pausedDescription: rule(FIELDS['notification.pausedDescription']),
  icon: rule(FIELDS['notification.icon']),
  smallIcon: rule(FIELDS['notification.smallIcon']),
  color: rule(FIELDS['notification.color']),
  channelName: rule(FIELDS['notification.channelName'], (name) =>
    name.trim() ? null : 'Android needs a name. Give one',
  ),
  channelDescription: rule(FIELDS['notification.channelDescription']),
  priority: rule(FIELDS['notification.priority']),
  showFrameCount: rule(FIELDS['notification.showFrameCount']),
  updateInterval: rule(FIELDS['notification.updateInterval']),
  showStopAction: rule(FIELDS['notification.showStopAction']),
  showPauseAction: rule(FIELDS['notification.showPauseAction']),
  showResumeAction: rule(FIELDS['notification.showResumeAction']),
});

const textOverlay = group({
  type: z.literal('text'),
  content: rule(FIELDS['overlays.*.content']),
  position: positionSchema,
  style: group({
    fontSize: rule(FIELDS['overlays.*.style.fontSize']),
    color: rule(FIELDS['overlays.*.style.color']),
    backgroundColor: rule(FIELDS['overlays.*.style.backgroundColor']),
    padding: rule(FIELDS['overlays.*.style.padding']),
    fontWeight: rule(FIELDS['overlays.*.style.fontWeight']),
    textAlign: rule(FIELDS['overlays.*.style.textAlign']),
  }).prefault({}),
});

const imageOverlay = group({
  type: z.literal('image'),
  source: rule(FIELDS['overlays.*.source']),
  position: positionSchema,
  size: group({
    width: rule(FIELDS['overlays.*.size.width']),
    height: rule(FIELDS['overlays.*.size.height']),
  }).optional(),
  opacity: rule(FIELDS['overlays.*.opacity']),
});

const overlay = z.discriminatedUnion('type', [textOverlay, imageOverlay], {
  error: ({ input }) =>
    isRecord(input) ? refusal(input.type, 'text or image') : refusal(input, 'an object whose type is text or image'),
});

/** The rules alone. `checkOptions` adds the leniencies, and words the problems. */
export const captureOptionsSchema = group({
  capture: capture.prefault({}),
  image: image.prefault({}),
  storage: storage.prefault({}),
  performance: performance.prefault({}),
  notification: notification.prefault({}),
  overlays: z
    .array(overlay, expecting(`a list of at most ${MAX_OVERLAYS} overlays`))
    .max(MAX_OVERLAYS, `The list is too long. Use at most ${MAX_OVERLAYS} overlays.`)
    .default([]),
});

/** Options as a user writes them: every field is optional. */
export type CaptureOptionsInput = z.input<typeof captureOptionsSchema>;
/** Options with every default filled in. */
export type CaptureOptions = z.output<typeof captureOptionsSchema>;
export type Region = z.output<typeof regionSchema>;
export type Position = z.output<typeof positionSchema>;
export type Overlay = z.output<typeof overlay>;
export type TextOverlay = z.output<typeof textOverlay>;
export type ImageOverlay = z.output<typeof imageOverlay>;
