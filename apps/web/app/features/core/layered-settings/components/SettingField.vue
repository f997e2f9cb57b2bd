<script setup lang="ts">
import type { Setting } from '@repo/contracts'
import FormSelect from '~/common/components/FormSelect.vue'
import IntegerInput from '~/common/components/IntegerInput.vue'
import { useContentLanguages } from '~/common/composables/use-content-languages'
import type { FieldProps } from '~/common/composables/use-form'
import { fieldOf } from '../composables/use-settings'

const { settingKey } = defineProps<{
  settingKey: string
  setting: Setting
  field: FieldProps<string>
}>()
const model = defineModel<unknown>({ required: true })

const i18n = useI18n()
const { t } = i18n
const { languages } = useContentLanguages()

const name = fieldOf(settingKey)
const label = computed(() => t(`settingLabels.${settingKey}.label`))
const help = computed(() =>
  i18n.te(`settingLabels.${settingKey}.help`) ? t(`settingLabels.${settingKey}.help`) : undefined,
)

const [flag, text, number, texts] = [
  model as Ref<boolean>,
  model as Ref<string>,
  model as Ref<number>,
  model as Ref<Record<string, string>>,
]
</script>

<template>
  <UCheckbox v-if="setting.kind === 'boolean'" v-model="flag" :label :description="help" />
  <template v-else-if="setting.kind === 'translated'">
    <UFormField
      v-for="({ code, name: language }, index) in languages"
      :key="code"
      v-bind="field(`${name}.${code}`)"
      :label="`${label} (${language})`"
      :help="index === 0 ? help : undefined"
    >
      <UInput v-model="texts[code]" :lang="code" dir="auto" size="lg" />
    </UFormField>
  </template>
  <UFormField v-else v-bind="field(name)" :label :help>
    <FormSelect
      v-if="setting.kind === 'choice'"
      v-model="text"
      :options="
        setting.options.map((value) => ({
          value,
          label: t(`settingLabels.${settingKey}.options.${value}`),
        }))
      "
    />
    <IntegerInput v-else-if="setting.kind === 'integer'" v-model="number" size="lg" />
    <UInput v-else v-model="text" size="lg" />
  </UFormField>
</template>
