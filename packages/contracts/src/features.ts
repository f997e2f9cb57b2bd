// Each feature's index.ts is found by its place. Only the first release's layout adds a line here.
export * from './generated/exports.ts'
