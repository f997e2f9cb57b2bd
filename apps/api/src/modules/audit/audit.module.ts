import { Module } from '@nestjs/common'
import { AuditEvent } from './actions/audit-event.ts'
import { NoteImpersonatedWrite } from './actions/note-impersonated-write.ts'
import { PruneAuditLog } from './actions/prune-audit-log.ts'
import { AuditLogController } from './http/audit-log.controller.ts'
import { ImpersonationInterceptor } from './http/impersonation.interceptor.ts'
import { ExportAuditLog } from './queries/export-audit-log.ts'
import { ReadAuditLog } from './queries/read-audit-log.ts'

@Module({
  controllers: [AuditLogController],
  providers: [
    AuditEvent,
    ExportAuditLog,
    ImpersonationInterceptor,
    NoteImpersonatedWrite,
    PruneAuditLog,
    ReadAuditLog,
  ],
  exports: [ImpersonationInterceptor],
})
export class AuditModule {}
