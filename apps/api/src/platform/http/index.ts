export { assertRoutesMatchContracts } from './assert-routes.ts'
export { ContractInterceptor } from './contract.interceptor.ts'
export { createHttpApp } from './create-http-app.ts'
export { DiagnosePublicUrl } from './diagnose-public-url.ts'
export { EditConflictInterceptor } from './edit-conflict.interceptor.ts'
export {
  Actor,
  Body,
  bodyOf,
  Locale,
  Param,
  Query,
  RawBody,
  Reply,
  Site,
  UploadedFile,
} from './inputs.ts'
export { OriginInterceptor } from './origin.interceptor.ts'
export { RateLimitGuard } from './rate-limit.guard.ts'
export { requestOf } from './request.ts'
export { Route, routeOf } from './route.decorator.ts'
/** @public */
export { ServesProtocol, type Protocol } from './protocol.ts'
/** @public */
export { siteOrigins } from './request-context.ts'
