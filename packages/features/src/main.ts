import { join } from 'node:path'
import { writeIndexes } from './indexes.ts'

writeIndexes(join(import.meta.dirname, '../../..'))
