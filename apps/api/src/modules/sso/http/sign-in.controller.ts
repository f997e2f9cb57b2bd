import { Controller } from '@nestjs/common'
import { routes, type SignInWithSsoData, type StartSsoSignInData } from '@repo/contracts'
import type { FastifyReply } from 'fastify'
import { BrowserSignIn } from '#modules/identity'
import { Body, Reply, Route } from '#platform/http'
import { AdmitPerson } from '../actions/admit-person.ts'
import { StartAttempt } from '../actions/start-attempt.ts'
import { AttemptCookie } from './attempt-cookie.ts'

@Controller()
export class SsoSignInController {
  constructor(
    private readonly startAttempt: StartAttempt,
    private readonly admitPerson: AdmitPerson,
    private readonly cookie: AttemptCookie,
    private readonly signIn: BrowserSignIn,
  ) {}

  @Route(routes.startSsoSignIn)
  async start(@Body() data: StartSsoSignInData, @Reply() reply: FastifyReply) {
    const { url, state } = await this.startAttempt.signIn(data)
    this.cookie.write(reply, state)
    return { url }
  }

  @Route(routes.signInWithSso)
  async finish(@Body() { code }: SignInWithSsoData, @Reply() reply: FastifyReply) {
    const proof = await this.admitPerson.run(this.cookie.read(reply.request), code)
    this.cookie.clear(reply)
    return this.signIn.with(proof, reply)
  }
}
