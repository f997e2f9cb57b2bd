import { routes, type ProjectNote, type ProjectNoteDetails } from '@repo/contracts'
import { isApiError } from '~/common/api/api-error'
import { useMappedForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useProjectNotesApi } from '../api/use-project-notes-api'

/** Changes the given project note, or creates one. */
export function useProjectNoteForm(
  note: () => ProjectNoteDetails | undefined,
  onSaved: (saved: ProjectNote) => void,
) {
  const api = useProjectNotesApi()
  const notify = useNotify()
  const { t } = useI18n()
  const isLimited = ref(false)

  function noteLimit(error: unknown): never {
    isLimited.value =
      isApiError(error, 'QUOTA_EXCEEDED') || isApiError(error, 'FEATURE_NOT_ENTITLED')
    throw error
  }

  const form = useMappedForm({
    schema: routes.createProjectNote.body,
    initial: () => ({
      title: note()?.title ?? '',
      body: note()?.body ?? '',
      attachments: note()?.attachments ?? [],
    }),
    toBody: ({ attachments, ...rest }) => ({
      ...rest,
      attachmentIds: attachments.map(({ id }) => id),
    }),
    async submit(data) {
      const id = note()?.id
      const saved = await (id ? api.update(id, data) : api.create(data).catch(noteLimit))
      notify.success(t('projectNotes.saved'))
      onSaved(saved)
    },
  })
  watch(note, form.reset)

  const needsUpgrade = computed(() => !!form.error && isLimited.value)

  return { form, needsUpgrade }
}
