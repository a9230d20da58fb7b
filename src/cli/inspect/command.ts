import { Command } from 'commander'
import { parsePath } from '../files'
import type { InspectOptions } from './inspect'

export function inspectCommand(): Command {
  return new Command('inspect')
    .summary('find fingertips and their reflections in one picture')
    .description('Find fingertips and their reflections in one picture, and print them as JSON, in camera pixels.')
    .argument('<image>', 'a JPEG or PNG; other formats need ffmpeg', parsePath)
    .option('--background <image>', 'the same view with no hand in it', parsePath)
    .option('--out <picture.png>', 'draw what was seen over the picture', parsePath)
    .action(async (image: string, options: InspectOptions) => (await import('./inspect')).inspect(image, options))
}
