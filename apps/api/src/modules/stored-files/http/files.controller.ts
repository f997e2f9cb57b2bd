import { Controller } from '@nestjs/common'
import { routes, type Upload } from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Actor, Param, Query, Route, UploadedFile } from '#platform/http'
import { DeleteFile } from '../actions/delete-file.ts'
import { UploadFile } from '../actions/upload-file.ts'
import { DownloadFile } from '../queries/download-file.ts'

@Controller()
export class FilesController {
  constructor(
    private readonly uploadFile: UploadFile,
    private readonly downloadFile: DownloadFile,
    private readonly deleteFile: DeleteFile,
  ) {}

  @Route(routes.uploadTenantFile)
  upload(@Actor() actor: Member, @UploadedFile() upload: Upload) {
    return this.uploadFile.run(actor, upload)
  }

  @Route(routes.downloadTenantFile)
  download(
    @Actor() actor: Member,
    @Param('fileId') id: string,
    @Query() { width }: { width?: number },
  ) {
    return this.downloadFile.run(actor, id, width)
  }

  @Route(routes.deleteTenantFile)
  delete(@Actor() actor: Member, @Param('fileId') id: string) {
    return this.deleteFile.run(actor, id)
  }
}
