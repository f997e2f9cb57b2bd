import { Injectable } from '@nestjs/common'
import * as z from 'zod'
import { Config, kind } from '#platform/config'
import { MB } from '../domain/files.ts'

const settings = z.object({
  STORAGE_URL: z
    .string()
    .refine((value) => {
      const url = URL.parse(value)
      return (
        !value.includes('://') ||
        url?.protocol === 'file:' ||
        (!!url?.password && /^https?:$/.test(url.protocol) && /^\/[\w.-]+\/?$/.test(url.pathname))
      )
    }, 'must be a folder, or a URL such as https://key:secret@s3.example.com/bucket?region=eu-west-1, with any / in the secret as %2F')
    .default('.data/files'),
  FILE_MAX_MB: kind.wholeNumber(1, 2000).default(25),
  FILE_QUOTA_MB: kind.wholeNumber(0, 1_000_000_000).default(1000),
})

@Injectable()
export class FileSettings {
  readonly storageUrl: string
  readonly maxBytes: number
  readonly defaultQuotaMb: number

  constructor(config: Config) {
    const given = config.read(settings)
    this.storageUrl = given.STORAGE_URL
    this.maxBytes = given.FILE_MAX_MB * MB
    this.defaultQuotaMb = given.FILE_QUOTA_MB
  }
}
