import { Module } from '@nestjs/common'
import { ChangePassword } from './actions/change-password.ts'
import { CheckPassword } from './actions/check-password.ts'
import { CheckSecondFactor } from './actions/check-second-factor.ts'
import { ConfirmEmailChange } from './actions/confirm-email-change.ts'
import { CreatePlatformAdmin } from './actions/create-platform-admin.ts'
import { CreateUser } from './actions/create-user.ts'
import { DeleteUser } from './actions/delete-user.ts'
import { EndImpersonation } from './actions/end-impersonation.ts'
import { EndSessions } from './actions/end-sessions.ts'
import { EvictRegistrant } from './actions/evict-registrant.ts'
import { ForgotPassword } from './actions/forgot-password.ts'
import { IssueTokens } from './actions/issue-tokens.ts'
import { Logout } from './actions/logout.ts'
import { MarkEmailVerified } from './actions/mark-email-verified.ts'
import { NoteSecondFactor } from './actions/note-second-factor.ts'
import { ProveAddress } from './actions/prove-address.ts'
import { PruneExpired } from './actions/prune-expired.ts'
import { RefreshTokens } from './actions/refresh-tokens.ts'
import { RenameUser } from './actions/rename-user.ts'
import { ReplacePassword } from './actions/replace-password.ts'
import { RequestEmailChange } from './actions/request-email-change.ts'
import { ResetMfa } from './actions/reset-mfa.ts'
import { ResetPassword } from './actions/reset-password.ts'
import { ResumeSession } from './actions/resume-session.ts'
import { RevokeAccess } from './actions/revoke-access.ts'
import { RevokeSessions } from './actions/revoke-sessions.ts'
import { SendResetLink } from './actions/send-reset-link.ts'
import { SendVerification } from './actions/send-verification.ts'
import { SetUserAccess } from './actions/set-user-access.ts'
import { StartImpersonation } from './actions/start-impersonation.ts'
import { StartSession } from './actions/start-session.ts'
import { UpdateProfile } from './actions/update-profile.ts'
import { VerifyEmail } from './actions/verify-email.ts'
import { AccountController } from './http/account.controller.ts'
import { BearerStrategy } from './http/bearer.strategy.ts'
import { BrowserSignIn } from './http/browser-sign-in.ts'
import { CookieStrategy } from './http/cookie.strategy.ts'
import { EmailChangeController } from './http/email-change.controller.ts'
import { PasswordController } from './http/password.controller.ts'
import { PasswordStrategy } from './http/password.strategy.ts'
import { PendingProof } from './http/pending-proof.ts'
import { SecondFactorStrategy } from './http/second-factor.strategy.ts'
import { SessionCookie } from './http/session-cookie.ts'
import { SessionsController } from './http/sessions.controller.ts'
import { SignInController } from './http/sign-in.controller.ts'
import { TokensController } from './http/tokens.controller.ts'
import { VerificationController } from './http/verification.controller.ts'
import { AccountParts } from './infrastructure/account-parts.ts'
import { CredentialsLock } from './infrastructure/credentials-lock.ts'
import { AssertMayChangeFactors } from './queries/assert-may-change-factors.ts'
import { AssertPassword } from './queries/assert-password.ts'
import { FindCaller } from './queries/find-caller.ts'
import { GetAccount } from './queries/get-account.ts'
import { ListSessions } from './queries/list-sessions.ts'

const exported = [
  AccountParts,
  AssertMayChangeFactors,
  AssertPassword,
  BrowserSignIn,
  CreateUser,
  CredentialsLock,
  DeleteUser,
  EndImpersonation,
  GetAccount,
  MarkEmailVerified,
  NoteSecondFactor,
  ProveAddress,
  RenameUser,
  ResetMfa,
  RevokeAccess,
  SendVerification,
  SessionCookie,
  SetUserAccess,
  StartImpersonation,
]

@Module({
  controllers: [
    AccountController,
    EmailChangeController,
    PasswordController,
    SessionsController,
    SignInController,
    TokensController,
    VerificationController,
  ],
  providers: [
    ...exported,
    BearerStrategy,
    ChangePassword,
    CheckPassword,
    CheckSecondFactor,
    ConfirmEmailChange,
    CookieStrategy,
    CreatePlatformAdmin,
    EndSessions,
    EvictRegistrant,
    FindCaller,
    ForgotPassword,
    IssueTokens,
    ListSessions,
    Logout,
    PasswordStrategy,
    PendingProof,
    PruneExpired,
    RefreshTokens,
    ReplacePassword,
    RequestEmailChange,
    ResetPassword,
    ResumeSession,
    RevokeSessions,
    SecondFactorStrategy,
    SendResetLink,
    StartSession,
    UpdateProfile,
    VerifyEmail,
  ],
  exports: exported,
})
export class IdentityModule {}
