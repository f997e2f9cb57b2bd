import type { IntervalUnit, Meter, PricingType } from '@repo/contracts'

export type Texts = Record<string, [name: string, description: string]>

export interface DemoPlan {
  slug: string
  pricingType: PricingType
  intervalUnit: IntervalUnit
  trialDays?: number
  /** The code of the feature that a `usage` plan bills by. */
  billedBy?: string
  /** In minor units, by currency. */
  prices: Record<string, number>
  /** A quota, or true, by feature code. */
  grants: Record<string, number | true>
  texts: Texts
}

export const product: { slug: string; texts: Texts } = {
  slug: 'workspace',
  texts: {
    en: ['Workspace', 'A shared place for your team’s projects.'],
    fr: ['Espace de travail', 'Un espace commun pour les projets de votre équipe.'],
    es: ['Espacio de trabajo', 'Un lugar común para los proyectos de tu equipo.'],
    it: ['Spazio di lavoro', 'Uno spazio condiviso per i progetti del tuo team.'],
  },
}

export const features: { code: string; meter?: Meter; texts: Texts }[] = [
  {
    code: 'api-calls',
    meter: { aggregation: 'sum', enforcement: 'hard', reset: 'monthly' },
    texts: {
      en: ['API calls', 'Requests to the API in each month.'],
      fr: ['Appels d’API', 'Requêtes à l’API par mois.'],
      es: ['Llamadas a la API', 'Peticiones a la API en cada mes.'],
      it: ['Chiamate API', 'Richieste all’API in ogni mese.'],
    },
  },
  {
    code: 'priority-support',
    texts: {
      en: ['Priority support', 'Your questions are answered first.'],
      fr: ['Assistance prioritaire', 'Vos questions sont traitées en premier.'],
      es: ['Soporte prioritario', 'Respondemos primero a tus preguntas.'],
      it: ['Assistenza prioritaria', 'Le tue domande hanno la precedenza.'],
    },
  },
]

const pro = {
  pricingType: 'seat',
  trialDays: 14,
  grants: {
    'team-members': 25,
    'api-calls': 100_000,
    'priority-support': true,
  },
} as const

export const plans: DemoPlan[] = [
  {
    slug: 'free',
    pricingType: 'flat',
    intervalUnit: 'month',
    prices: { EUR: 0, USD: 0, JPY: 0 },
    grants: { 'team-members': 1, 'api-calls': 100 },
    texts: {
      en: ['Free', 'To try it out on your own.'],
      fr: ['Gratuit', 'Pour essayer en solo.'],
      es: ['Gratis', 'Para probarlo por tu cuenta.'],
      it: ['Gratuito', 'Per provarlo in autonomia.'],
    },
  },
  {
    slug: 'starter',
    pricingType: 'flat',
    intervalUnit: 'month',
    prices: { EUR: 900, USD: 1000, JPY: 1500 },
    grants: { 'team-members': 5, 'api-calls': 10_000 },
    texts: {
      en: ['Starter', 'For a small team, at one flat price.'],
      fr: ['Starter', 'Pour une petite équipe, à prix fixe.'],
      es: ['Starter', 'Para un equipo pequeño, a precio fijo.'],
      it: ['Starter', 'Per un piccolo team, a prezzo fisso.'],
    },
  },
  {
    ...pro,
    slug: 'pro',
    intervalUnit: 'month',
    prices: { EUR: 2999, USD: 3299, JPY: 4800 },
    texts: {
      en: ['Pro', 'For a team that is growing.'],
      fr: ['Pro', 'Pour une équipe qui grandit.'],
      es: ['Pro', 'Para un equipo que crece.'],
      it: ['Pro', 'Per un team che cresce.'],
    },
  },
  {
    ...pro,
    slug: 'pro-yearly',
    intervalUnit: 'year',
    prices: { EUR: 29_990, USD: 32_990, JPY: 48_000 },
    texts: {
      en: ['Pro yearly', 'A year of Pro for the price of ten months.'],
      fr: ['Pro annuel', 'Un an de Pro au prix de dix mois.'],
      es: ['Pro anual', 'Un año de Pro al precio de diez meses.'],
      it: ['Pro annuale', 'Un anno di Pro al prezzo di dieci mesi.'],
    },
  },
  {
    slug: 'metered',
    pricingType: 'usage',
    billedBy: 'api-calls',
    intervalUnit: 'month',
    prices: { EUR: 2, USD: 2, JPY: 3 },
    grants: { 'team-members': 10, 'api-calls': true },
    texts: {
      en: ['Pay as you go', 'Pay only for the API calls you make.'],
      fr: ['À l’usage', 'Ne payez que vos appels d’API.'],
      es: ['Pago por uso', 'Paga solo por tus llamadas a la API.'],
      it: ['A consumo', 'Paghi solo le chiamate API che fai.'],
    },
  },
]
