export { DiagnoseWorker } from './diagnose-worker.ts'
export { listFailedJobs } from './failed-jobs.ts'
export { defineJob, Handles, type JobData } from './job.ts'
/** @public */
export { defineListener, defineTenantJob } from './job.ts'
export { Jobs } from './jobs.ts'
