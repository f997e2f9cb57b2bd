import { declared } from './feature/declared.ts'

/** The web app's pages that the API links to, without their language prefix. */
export const pages = {
  billing: (slug: string) => `/${slug}/billing`,
  checkoutReturn: (slug: string, outcome: 'success' | 'canceled') =>
    `/${slug}/billing?checkout=${outcome}`,
  confirmEmail: (token: string) => `/confirm-email?token=${token}`,
  dashboard: '/dashboard',
  forgotPassword: '/forgot-password',
  invitation: (token: string) => `/invitations?token=${token}`,
  /** Given to providers as it is, with no language. */
  providerCallback: '/auth/callback',
  resetPassword: (token: string) => `/reset-password?token=${token}`,
  security: '/account/security',
  settings: (slug: string) => `/${slug}/settings`,
  signInLink: (token: string, redirect?: string | null) =>
    `/auth/link?token=${token}${redirect ? `&redirect=${encodeURIComponent(redirect)}` : ''}`,
  verifyEmail: (token: string) => `/verify-email?token=${token}`,
}

/** A tenant's pages are at `/<locale>/<slug>`, so no tenant may take the name of another page. */
export const reservedSlugs: readonly string[] = [
  ...['about', 'account', 'admin', 'api', 'app', 'auth', 'blog', 'contact', 'dashboard', 'docs'],
  ...['forgot-password', 'help', 'invitations', 'legal', 'login', 'logout', 'new', 'onboarding'],
  ...['pricing', 'privacy', 'register', 'reset-password', 'settings', 'terms', 'verify-email'],
  'confirm-email',
  ...declared.reservedSlugs,
]
