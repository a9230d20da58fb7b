import { randomUUID } from 'node:crypto'
import { createClient } from '@supabase/supabase-js'
import WebSocket from 'ws'

export const PASSWORD = 'mirror in a drawer'

/** The real supabase-js, set up from /config.json as the page does it. */
export async function connect(url: string, fetchImplementation: typeof fetch = fetch) {
  const { supabaseUrl, supabaseKey } = await (await fetch(`${url}/config.json`)).json()
  return createClient(supabaseUrl, supabaseKey, {
    auth: { flowType: 'pkce', persistSession: false, autoRefreshToken: false },
    global: { fetch: fetchImplementation },
    // Node 20 has no WebSocket of its own.
    realtime: { transport: WebSocket as never },
  })
}

export function newEmail() {
  return `${randomUUID()}@example.test`
}

export async function signUpUser(url: string, metadata: object = { name: 'Sam Example' }) {
  const client = await connect(url)
  const email = newEmail()
  const { data, error } = await client.auth.signUp({ email, password: PASSWORD, options: { data: metadata } })
  if (error) throw error
  return { client, email, id: data.user!.id, token: data.session!.access_token }
}
