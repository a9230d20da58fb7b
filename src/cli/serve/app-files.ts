import type { IncomingMessage, ServerResponse } from 'node:http'
import { extname } from 'node:path'
import sirv from 'sirv'
import { refuse, urlOf } from './respond'
import { WORKER_POLICY } from './security-headers'

/** Serves the built app, and its page for every address that is not a file. */
export function appFiles(folder: string): (request: IncomingMessage, response: ServerResponse) => void {
  // `dev` looks at the disk for each request, so that a rebuild under a running server is picked up.
  const sendFile = sirv(folder, {
    dev: true,
    etag: true,
    extensions: [],
    setHeaders(response, path) {
      if (path.startsWith('/assets/')) response.setHeader('Cache-Control', 'public, max-age=31536000, immutable')
    },
  })

  return (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(response, 405, 'Files can only be read.')
    const { pathname } = urlOf(request)
    const extension = extname(pathname)
    // A script's policy counts only when it runs as a worker.
    if (extension === '.js') response.setHeader('Content-Security-Policy', WORKER_POLICY)
    request.url = extension ? pathname : '/index.html'
    // Nothing in the app asks for a range, and sirv throws on a backward one.
    delete request.headers.range
    sendFile(request, response, () => refuse(response, 404, 'There is no such file.'))
  }
}
