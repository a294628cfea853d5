import { randomUUID } from 'node:crypto'
import { PHOTO_BYTES, PHOTO_TYPES, type Photo } from '../shared/model.js'
import { readBody, Refusal, type Routes } from './http.js'

export function photoRoutes(): Routes {
  const files = new Map<string, File>()
  return {
    async 'POST /photos'(call): Promise<Photo> {
      const parts = await (await readBody(call)).formData().catch(() => null)
      const file = parts?.get('file')
      if (!(file instanceof File) || !PHOTO_TYPES.includes(file.type) || file.size > PHOTO_BYTES)
        throw new Refusal(422, {
          file: call.say('Send a PNG, JPEG or WebP of up to 1 MB', '请上传 1 MB 以内的图片'),
        })
      const id = randomUUID()
      files.set(id, file)
      return { name: file.name, url: `/api/photos/${id}` }
    },

    'GET /photos/:id': ({ id }) =>
      new Response(files.get(id), { status: files.has(id) ? 200 : 404 }),
  }
}
