import { Injectable } from '@nestjs/common'
import { Handles, type JobData } from '#platform/jobs'
import { collectBlobs } from '../dto/jobs.ts'
import { Blobs } from '../infrastructure/blobs.ts'

@Handles(collectBlobs)
@Injectable()
export class CollectBlobs {
  constructor(private readonly blobs: Blobs) {}

  run({ ids }: JobData<typeof collectBlobs>): Promise<void> {
    return this.blobs.collect(ids)
  }
}
