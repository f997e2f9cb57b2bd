import { admins, everyone } from '#testing'

export const allowedRoles = {
  getSubscription: [...everyone, 'custom'],
  startCheckout: admins,
  previewPlanChange: admins,
  changePlan: admins,
  cancelSubscription: admins,
  resumeSubscription: admins,
  openBillingPortal: admins,
  getBillingOverview: [...everyone, 'custom'],
  listInvoices: [...everyone, 'custom'],
  getInvoice: [...everyone, 'custom'],
  getInvoicePdf: [...everyone, 'custom'],
}

export const publicRoutes = ['receiveStripeEvent']
