// Each feature's index.ts is found by its place. A feature with none adds its line here.
export * from './generated/exports.ts'
