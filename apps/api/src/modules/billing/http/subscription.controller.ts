import { Controller } from '@nestjs/common'
import {
  routes,
  type CancelSubscriptionData,
  type ChangePlanData,
  type PreviewPlanChangeData,
  type StartCheckoutData,
} from '@repo/contracts'
import type { Member } from '#modules/tenancy'
import { Actor, Body, Locale, Route, Site } from '#platform/http'
import type { SiteLinks } from '#platform/i18n'
import { CancelSubscription } from '../actions/cancel-subscription.ts'
import { ChangePlan } from '../actions/change-plan.ts'
import { ResumeSubscription } from '../actions/resume-subscription.ts'
import { StartCheckout } from '../actions/start-checkout.ts'
import { GetSubscription } from '../queries/get-subscription.ts'
import { PreviewPlanChange } from '../queries/preview-plan-change.ts'

@Controller()
export class SubscriptionController {
  constructor(
    private readonly getSubscription: GetSubscription,
    private readonly startCheckout: StartCheckout,
    private readonly previewPlanChange: PreviewPlanChange,
    private readonly changePlan: ChangePlan,
    private readonly cancelSubscription: CancelSubscription,
    private readonly resumeSubscription: ResumeSubscription,
  ) {}

  @Route(routes.getSubscription)
  get(@Actor() actor: Member, @Locale() locale: string) {
    return this.getSubscription.run(actor, locale)
  }

  @Route(routes.startCheckout)
  checkout(@Actor() actor: Member, @Body() data: StartCheckoutData, @Site() site: SiteLinks) {
    return this.startCheckout.run(actor, data, site)
  }

  @Route(routes.previewPlanChange)
  preview(@Actor() actor: Member, @Locale() locale: string, @Body() data: PreviewPlanChangeData) {
    return this.previewPlanChange.run(actor, locale, data)
  }

  @Route(routes.changePlan)
  change(@Actor() actor: Member, @Body() data: ChangePlanData, @Site() site: SiteLinks) {
    return this.changePlan.run(actor, data, site)
  }

  @Route(routes.cancelSubscription)
  async cancel(@Actor() actor: Member, @Body() data: CancelSubscriptionData) {
    await this.cancelSubscription.run(actor, data)
    return null
  }

  @Route(routes.resumeSubscription)
  async resume(@Actor() actor: Member) {
    await this.resumeSubscription.run(actor)
    return null
  }
}
