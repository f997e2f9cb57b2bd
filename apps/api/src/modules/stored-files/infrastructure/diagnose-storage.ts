import { randomUUID } from 'node:crypto'
import { writeFile } from 'node:fs/promises'
import { text } from 'node:stream/consumers'
import { Injectable } from '@nestjs/common'
import { withScratch } from '#platform/concurrency'
import { Diagnoses, ok, reasonOf, wrong, type Diagnosis, type Finding } from '#platform/doctor'
import { Storage } from '../domain/storage.ts'

@Diagnoses('storage')
@Injectable()
export class DiagnoseStorage implements Diagnosis {
  constructor(private readonly storage: Storage) {}

  async run(): Promise<Finding[]> {
    const { storage } = this
    const id = randomUUID()
    try {
      await withScratch(async (path) => {
        await writeFile(path, id)
        await storage.put(id, path)
      })
      const read = await text(await storage.open(id))
      await storage.remove(id)
      if (read !== id) throw new Error('it gave back other bytes')
      return [ok(`A file was written to ${storage.place}, read and removed.`)]
    } catch (error) {
      return [
        wrong(
          `Files cannot be kept in ${storage.place} (${reasonOf(error)}): set STORAGE_URL to a folder that every replica and worker can write to, or to a bucket that its key may use.`,
        ),
      ]
    }
  }
}
