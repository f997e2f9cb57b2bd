import type { INestApplicationContext } from '@nestjs/common'
import { SeedDemo, SeedHistory } from '#modules/demo'

export async function seed(app: INestApplicationContext): Promise<void> {
  await app.get(SeedDemo).run()
  await app.get(SeedHistory).schedule()
}
