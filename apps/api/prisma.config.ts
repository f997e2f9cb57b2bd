import { defineConfig } from 'prisma/config'

export default defineConfig({
  // Every feature's .prisma files, joined.
  schema: 'src/generated/schema.prisma',
  migrations: { path: 'prisma/migrations' },
  datasource: { url: process.env.DATABASE_URL },
})
