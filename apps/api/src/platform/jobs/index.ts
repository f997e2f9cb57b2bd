export { DiagnoseWorker } from './diagnose-worker.ts'
export { listFailedJobs } from './failed-jobs.ts'
export { defineJob, defineListener, defineTenantJob, Handles, type JobData } from './job.ts'
export { Jobs } from './jobs.ts'
