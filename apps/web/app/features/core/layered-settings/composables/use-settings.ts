import {
  schemaOfSetting,
  settingsIn,
  type PerLocale,
  type Setting,
  type SettingScope,
  type SettingValues,
} from '@repo/contracts'
import * as z from 'zod'
import { ApiError } from '~/common/api/api-error'
import { useAction } from '~/common/composables/use-action'
import { useContentLanguages } from '~/common/composables/use-content-languages'
import { useForm } from '~/common/composables/use-form'
import { useNotify } from '~/common/composables/use-notify'
import { useAuthenticatedAsyncData } from '~/features/foundation/tenant'
import { useSettingsApi } from '../api/use-settings-api'

/** To a form, a dot would mean a part of a field. */
export const fieldOf = (key: string) => key.replaceAll('.', '-')

export function useSettings(scope: SettingScope) {
  const api = useSettingsApi(scope)
  const notify = useNotify()
  const { languages } = useContentLanguages()
  const { t } = useI18n()
  const settings = settingsIn(scope)
  const { data, error, refresh } = useAuthenticatedAsyncData(`settings:${scope}`, api.get)

  function typed({ kind }: Setting, value: unknown): unknown {
    if (kind !== 'translated') return value ?? ''
    return Object.fromEntries(
      languages.map(({ code }) => [code, (value as PerLocale | null)?.[code] ?? '']),
    )
  }
  const initial = (): SettingValues =>
    Object.fromEntries(
      settings.map(([key, setting]) => [fieldOf(key), typed(setting, data.value?.[key])]),
    )

  async function save(changes: (readonly [string, unknown])[]) {
    await api.update(Object.fromEntries(changes))
    await refresh()
    notify.success(t('layeredSettings.applied'))
  }

  /** Settings have no id, by which the API client could see a conflict. Saving again replaces the other change. */
  let told: SettingValues | undefined
  async function assertUnchanged(keys: string[]) {
    const [known, present] = [told ?? data.value, await api.get()]
    told = present
    if (keys.every((key) => JSON.stringify(present[key]) === JSON.stringify(known?.[key]))) return
    throw new ApiError({ status: 412, code: 'EDIT_CONFLICT', message: t('errors.editConflict') })
  }

  const form = useForm({
    schema: z.object(
      Object.fromEntries(
        settings.map(([key, setting]) => [fieldOf(key), schemaOfSetting(setting)]),
      ),
    ),
    initial,
    // What is left alone goes on following the layers below.
    async submit(values): Promise<void> {
      const isEdited = (name: string) =>
        JSON.stringify(form.values[name]) !== JSON.stringify(initial()[name])
      const keys = settings.map(([key]) => key).filter((key) => isEdited(fieldOf(key)))
      await assertUnchanged(keys)
      await save(keys.map((key) => [key, values[fieldOf(key)]] as const))
    },
  })
  watch(data, () => {
    told = undefined
    form.reset()
  })

  const restore = useAction(() =>
    save(settings.map(([key]) => [key, null] as const)).catch(notify.failure),
  )
  return { settings, data, error, refresh, form, restore }
}
