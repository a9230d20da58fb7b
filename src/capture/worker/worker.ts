import { expose } from 'comlink'
import { TrackerService } from './service'

// Events share the port with comlink's answers, which keeps the two in order. Comlink ignores a message with no id.
expose(new TrackerService((event, transfer = []) => postMessage({ event }, { transfer })))
