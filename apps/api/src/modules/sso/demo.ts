import { Injectable } from '@nestjs/common'
import { AddsToDemo, type DemoFeature, type DemoPart } from '#modules/catalog'

@AddsToDemo()
@Injectable()
export class SsoDemo implements DemoPart {
  readonly features: DemoFeature[] = [
    {
      code: 'sso',
      grants: { pro: true, 'pro-yearly': true },
      texts: {
        en: ['Single sign-on', 'Your team signs in through your own identity provider.'],
        fr: [
          'Authentification unique',
          'Votre équipe se connecte par votre fournisseur d’identité.',
        ],
        es: ['Inicio de sesión único', 'Tu equipo entra con tu propio proveedor de identidad.'],
        it: ['Accesso unico (SSO)', 'Il tuo team accede con il tuo provider di identità.'],
      },
    },
  ]
}
