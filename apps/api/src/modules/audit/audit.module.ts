import { Module } from '@nestjs/common'
import { PruneAuditLog } from './actions/prune-audit-log.ts'
import { AuditLogController } from './http/audit-log.controller.ts'
import { ExportAuditLog } from './queries/export-audit-log.ts'
import { ReadAuditLog } from './queries/read-audit-log.ts'

@Module({
  controllers: [AuditLogController],
  providers: [ExportAuditLog, PruneAuditLog, ReadAuditLog],
})
export class AuditModule {}
