export { attempt, Diagnoses, ok, reasonOf, wrong } from './diagnosis.ts'
export type { Diagnosis, DoctorOptions, Finding } from './diagnosis.ts'
export { Doctor } from './doctor.ts'
export { judgeEncryption } from './encryption.ts'
