import { Injectable } from '@nestjs/common'
import { AddsToDemo, type DemoFeature, type DemoPart } from '#modules/catalog'

@AddsToDemo()
@Injectable()
export class ProjectNotesDemo implements DemoPart {
  readonly features: DemoFeature[] = [
    {
      code: 'project-notes',
      grants: { free: 10, starter: 500, pro: 10_000, 'pro-yearly': 10_000, metered: 1000 },
      texts: {
        en: ['Project notes', 'Notes that the whole team can read.'],
        fr: ['Notes de projet', 'Des notes que toute l’équipe peut lire.'],
        es: ['Notas de proyecto', 'Notas que todo el equipo puede leer.'],
        it: ['Note di progetto', 'Note che tutto il team può leggere.'],
      },
    },
  ]
}
