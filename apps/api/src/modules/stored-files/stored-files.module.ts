import { Module } from '@nestjs/common'
import { UsageModule } from '#modules/usage'
import { Attachments } from './actions/attachments.ts'
import { ChangePicture } from './actions/change-picture.ts'
import { CollectBlobs } from './actions/collect-blobs.ts'
import { DeleteFile } from './actions/delete-file.ts'
import { SweepAfterErasure, SweepFiles } from './actions/sweep-files.ts'
import { UploadFile } from './actions/upload-file.ts'
import { Storage } from './domain/storage.ts'
import { FilesController } from './http/files.controller.ts'
import { PicturesController } from './http/pictures.controller.ts'
import { Blobs } from './infrastructure/blobs.ts'
import { chooseStorage } from './infrastructure/choose-storage.ts'
import { DiagnoseStorage } from './infrastructure/diagnose-storage.ts'
import { FileSettings } from './infrastructure/file-settings.ts'
import { Holders } from './infrastructure/holders.ts'
import { Images } from './infrastructure/images.ts'
import { CountStorage } from './queries/count-storage.ts'
import { DownloadFile } from './queries/download-file.ts'
import { FindFile } from './queries/find-file.ts'
import { GetPicture } from './queries/get-picture.ts'

@Module({
  imports: [UsageModule],
  controllers: [FilesController, PicturesController],
  providers: [
    Attachments,
    Blobs,
    ChangePicture,
    CollectBlobs,
    CountStorage,
    DeleteFile,
    DiagnoseStorage,
    DownloadFile,
    FileSettings,
    FindFile,
    GetPicture,
    Holders,
    Images,
    SweepAfterErasure,
    SweepFiles,
    UploadFile,
    { provide: Storage, useFactory: chooseStorage, inject: [FileSettings] },
  ],
  exports: [Attachments],
})
export class StoredFilesModule {}
