import { Command, Option } from 'commander'
import type { ReplayOptions } from './replay'

export function replayCommand(): Command {
  return new Command('replay')
    .summary('track the touches in a video')
    .description('Track the touches in a video, and print one line of JSON for each frame.')
    .argument('<video>', 'a video file, a recording saved by the app, or - for Y4M on standard input')
    .addOption(new Option('--calibration <file>', 'calibrate from the video: the screen, and when each dot was shown').conflicts('profile'))
    .option('--profile <file>', 'use the calibration and the settings of a profile')
    .option('--save-profile <file>', 'write the calibration in use as a profile')
    .action(async (video: string, options: ReplayOptions) => (await import('./replay')).replay(video, options))
}
