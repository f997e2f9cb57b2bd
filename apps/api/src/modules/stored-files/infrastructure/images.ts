import { Injectable } from '@nestjs/common'
import type { Sharp } from 'sharp'
import { Semaphores } from '#platform/concurrency'
import { InvalidInput, Refusal } from '#platform/errors'

const MAX_MEGAPIXELS = 64
const PICTURE_PIXELS = 256

/** Each method takes the path of a raster image. What sharp writes has no EXIF, and so no location. */
@Injectable()
export class Images {
  private readonly decoders = new Semaphores(2, 30_000)

  /** Gives the path of the image upright and without metadata: the same one, if it already was. */
  clean(path: string): Promise<string> {
    return this.decode(path, true, async (image) => {
      const { exif, xmp, iptc, comments, format, orientation = 1 } = await image.metadata()
      if (!(exif ?? xmp ?? iptc ?? comments) && orientation === 1) return path
      const quality = format === 'png' ? undefined : 90
      await image
        .keepIccProfile()
        .toFormat(format === 'heif' ? 'avif' : format, { quality })
        .toFile(`${path}.clean`)
      return `${path}.clean`
    })
  }

  /** An avatar fills its square, and a logo fits inside it. */
  async square(path: string, fit: 'cover' | 'contain'): Promise<string> {
    const options = { fit, background: '#0000' }
    await this.decode(path, false, (image) =>
      image.resize(PICTURE_PIXELS, PICTURE_PIXELS, options).webp().toFile(`${path}.square`),
    )
    return `${path}.square`
  }

  narrow(path: string, width: number): Promise<Buffer> {
    return this.decode(path, false, (image) =>
      image
        .resize({ width, height: 16_000, fit: 'inside', withoutEnlargement: true })
        .webp()
        .toBuffer(),
    )
  }

  private decode<Result>(
    path: string,
    animated: boolean,
    work: (image: Sharp) => Promise<Result>,
  ): Promise<Result> {
    return this.decoders.run('all', async () => {
      const { default: sharp } = await import('sharp')
      sharp.cache(false)
      try {
        // The header alone is read here.
        const { width, height } = await sharp(path, {
          animated,
          limitInputPixels: false,
        }).metadata()
        if (width * height > MAX_MEGAPIXELS * 1e6)
          throw new InvalidInput('file', 'validation.imageTooLarge', { max: MAX_MEGAPIXELS })
        return await work(sharp(path, { animated, autoOrient: true, failOn: 'truncated' }))
      } catch (error) {
        throw error instanceof Refusal ? error : new InvalidInput('file', 'validation.imageDamaged')
      }
    })
  }
}
