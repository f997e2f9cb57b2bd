export { DeliverMail } from './deliver-mail.ts'
export { DiagnoseMail } from './diagnose-mail.ts'
export { Mailer } from './mailer.ts'
export { MailTransport, SmtpTransport } from './transport.ts'
