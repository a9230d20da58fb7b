const AVATAR_PX = 96

/** A small copy as a data URL, so that the provider is asked once and not on every page. Null if it cannot be had. */
export async function copyAvatar(url: string): Promise<string | null> {
  try {
    const image = Object.assign(new Image(), { crossOrigin: 'anonymous', referrerPolicy: 'no-referrer' })
    image.src = url
    await image.decode()
    const canvas = Object.assign(document.createElement('canvas'), { width: AVATAR_PX, height: AVATAR_PX })
    canvas.getContext('2d')?.drawImage(image, 0, 0, AVATAR_PX, AVATAR_PX)
    return canvas.toDataURL()
  } catch {
    return null
  }
}
