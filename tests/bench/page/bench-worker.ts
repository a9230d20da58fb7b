import { expose } from 'comlink'
import { createWorkload } from '../workload'

expose(createWorkload(async (name) => new Uint8Array(await (await fetch(`/${name}`)).arrayBuffer())))
