import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import {
  DeleteObjectCommand,
  GetObjectCommand,
  PutObjectCommand,
  S3Client,
} from '@aws-sdk/client-s3'
import type { ByteRange } from '@repo/contracts'
import type { Storage } from '../domain/storage.ts'

export class S3Storage implements Storage {
  readonly place: string
  private readonly client: S3Client
  private readonly bucket: string

  constructor(url: URL) {
    this.place = url.origin + url.pathname
    this.bucket = url.pathname.replaceAll('/', '')
    this.client = new S3Client({
      endpoint: url.origin,
      forcePathStyle: true,
      region: url.searchParams.get('region') ?? 'us-east-1',
      credentials: {
        accessKeyId: decodeURIComponent(url.username),
        secretAccessKey: decodeURIComponent(url.password),
      },
      // Several S3-compatible services refuse the checksums that the SDK adds by default.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      requestHandler: {
        connectionTimeout: 5000,
        socketTimeout: 60_000,
        httpAgent: { maxSockets: 500 },
        httpsAgent: { maxSockets: 500 },
      },
    })
  }

  async put(id: string, path: string): Promise<void> {
    const { size } = await stat(path)
    const body = createReadStream(path)
    await this.client
      .send(new PutObjectCommand({ ...this.at(id), Body: body, ContentLength: size }))
      .finally(() => body.destroy())
  }

  async open(id: string, range?: ByteRange): Promise<AsyncIterable<Uint8Array>> {
    const Range = range && `bytes=${range.start}-${range.end}`
    const { Body } = await this.client.send(new GetObjectCommand({ ...this.at(id), Range }))
    return Body as AsyncIterable<Uint8Array>
  }

  async remove(id: string): Promise<void> {
    await this.client.send(new DeleteObjectCommand(this.at(id)))
  }

  private at(id: string) {
    return { Bucket: this.bucket, Key: id }
  }
}
