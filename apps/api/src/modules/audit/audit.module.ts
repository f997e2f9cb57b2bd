import { Module } from '@nestjs/common'
import { AuditEvent } from './actions/audit-event.ts'
import { PruneAuditLog } from './actions/prune-audit-log.ts'
import { AuditLogController } from './http/audit-log.controller.ts'
import { ExportAuditLog } from './queries/export-audit-log.ts'
import { ReadAuditLog } from './queries/read-audit-log.ts'

@Module({
  controllers: [AuditLogController],
  providers: [AuditEvent, ExportAuditLog, PruneAuditLog, ReadAuditLog],
})
export class AuditModule {}
