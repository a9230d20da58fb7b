import * as z from 'zod/mini'
import type { Calibration } from '../engine/calibration/types'
import { between, listOf, pointSchema, wholeBetween } from './validation'

export const MAX_CALIBRATION_POINTS = 1000

const screenSchema = z.object({
  width: between(1, 100_000),
  height: between(1, 100_000),
  widthMm: between(10, 10_000),
  heightMm: between(10, 10_000),
})

const calibrationPointSchema = z.object({
  screen: pointSchema,
  camera: pointSchema,
  widthPx: z.optional(between(0, 10_000)),
  lean: z.optional(z.number()),
  gapPx: z.optional(z.number()),
})

/** The shape alone; `checkCalibration` also refuses one that cannot map a touch. */
export const calibrationSchema = z.object({
  screen: screenSchema,
  camera: z.object({ width: wholeBetween(240, 3840), height: wholeBetween(240, 3840) }),
  orientation: z.object({ glass: z.enum(['top', 'right', 'bottom', 'left']), mirrored: z.boolean() }),
  points: listOf(calibrationPointSchema, 4, MAX_CALIBRATION_POINTS),
  homography: listOf(z.number(), 9, 9),
  lens: z.nullable(z.object({ centre: pointSchema, k1: z.number(), k2: z.number() })),
  finger: z.nullable(z.object({ colour: listOf(z.number(), 3, 3), spread: listOf(z.number(), 3, 3) })),
  landmarks: listOf(z.object({ ...pointSchema.shape, angle: z.number() }), 0, 256),
  errorMm: z.nullable(z.number().check(z.minimum(0))),
  reach: listOf(pointSchema, 0, 2000),
  reachShare: between(0, 1),
}) satisfies z.ZodMiniType<Calibration>
