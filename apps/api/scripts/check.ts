import { existsSync, readFileSync } from 'node:fs'
import { allRoutes } from '@repo/contracts'
import {
  API,
  filesMatching,
  isHandRegistered,
  parseModels,
  readText,
  schemaFiles,
} from '@repo/features'
import { endpointsFile, releaseFile } from './contract-files.ts'
import { brokenPromises, routesWithoutAccess, writesWithoutNeeds } from './contract-problems.ts'
import { routesWithoutHandler, staleEndpoints } from './contract-problems.ts'
import { writesWithoutEvent } from './event-problems.ts'
import { modelProblems, sharedReads } from './model-problems.ts'
import type { Release } from './release-file.ts'
import { readSchema, root, snapshotFile } from './schema-diff.ts'
import { floatsForMoney, unmigratedChanges } from './schema-problems.ts'

const read = (file: string) =>
  readFileSync(file, 'utf8')
    .replace(/^\uFEFF/, '')
    .replaceAll('\r\n', '\n')

const sources = new Map(
  filesMatching(root, `${API}/{modules,platform,product}/**/*.ts`)
    .filter((path) => !/\.(test|fixtures)\.ts$/.test(path))
    .map((path) => [path, readText(root, path)]),
)
const code = [...sources.values()].join('\n')
const isChecked = (path: string) => !isHandRegistered(root, path)
const checkedModels = schemaFiles(root)
  .filter(isChecked)
  .flatMap((path) => parseModels(readText(root, path)).map(({ name }) => name))
const routes = allRoutes()
const schema = readSchema()
const models = parseModels(schema)
// The other checks of a route read its access rule.
const unguarded = routesWithoutAccess(routes)

const problems = [
  ...floatsForMoney(schema),
  ...(await unmigratedChanges(read(snapshotFile), schema)),
  ...modelProblems({
    models,
    isChecked: ({ name }) => checkedModels.includes(name),
    hasClass: (name) => code.includes(`class ${name} `),
  }),
  ...sharedReads(models, new Map([...sources].filter(([path]) => isChecked(path)))),
  ...writesWithoutEvent(routes, sources, isChecked),
  ...writesWithoutNeeds(routes, sources, isChecked),
  ...routesWithoutHandler(routes, code),
  ...(unguarded.length > 0
    ? unguarded
    : [
        ...brokenPromises(routes, JSON.parse(read(releaseFile)) as Release),
        ...staleEndpoints(routes, existsSync(endpointsFile) ? read(endpointsFile) : ''),
      ]),
]

for (const problem of problems) console.error(problem)
if (problems.length > 0) process.exitCode = 1
