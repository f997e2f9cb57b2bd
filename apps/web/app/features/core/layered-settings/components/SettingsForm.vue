<script setup lang="ts">
import type { SettingScope } from '@repo/contracts'
import AppForm from '~/common/components/AppForm.vue'
import AsyncContent from '~/common/components/AsyncContent.vue'
import FormSection from '~/common/components/FormSection.vue'
import { fieldOf, useSettings } from '../composables/use-settings'
import ChannelChoices from './ChannelChoices.vue'
import SettingField from './SettingField.vue'

const { scope } = defineProps<{ scope: SettingScope }>()

const { t } = useI18n()
const { settings, data, error, refresh, form, restore } = useSettings(scope)
const fields = settings.filter(([key]) => !key.startsWith('notifications.'))
</script>

<template>
  <FormSection
    :title="t(`layeredSettings.scopes.${scope}.title`)"
    :description="t(`layeredSettings.scopes.${scope}.hint`)"
  >
    <AsyncContent :data :error @retry="refresh()">
      <AppForm :form :submit-label="t('layeredSettings.apply')" compact>
        <SettingField
          v-for="[key, setting] in fields"
          :key
          v-model="form.values[fieldOf(key)]"
          :setting-key="key"
          :setting
          :field="form.field"
        />
        <ChannelChoices v-if="fields.length < settings.length" v-model="form.values" />
        <template v-if="scope !== 'platform'" #cancel>
          <UButton
            color="neutral"
            variant="ghost"
            size="lg"
            :label="t('layeredSettings.useDefaults')"
            :loading="restore.pending.value"
            @click="restore.run()"
          />
        </template>
      </AppForm>
    </AsyncContent>
  </FormSection>
</template>
