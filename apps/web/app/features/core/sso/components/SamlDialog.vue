<script setup lang="ts">
import type { SsoSetup } from '@repo/contracts'
import FormDialog from '~/common/components/FormDialog.vue'
import { useSamlForm } from '../composables/use-provider-forms'

const { setup } = defineProps<{ setup: SsoSetup }>()

const { t } = useI18n()
const { form, open, source, load } = useSamlForm(() => setup)
const sources = [
  { value: 'metadata', label: t('sso.saml.fromMetadata') },
  { value: 'url', label: t('sso.saml.fromUrl') },
  { value: 'manual', label: t('sso.saml.byHand') },
]
const pick = ({ target }: Event) => load((target as HTMLInputElement).files?.[0])
</script>

<template>
  <FormDialog
    v-model:open="open"
    :form
    :title="t('sso.saml.title')"
    :description="t('sso.provider.formHint')"
    :submit-label="t('common.save')"
  >
    <template #trigger
      ><UButton
        color="neutral"
        variant="outline"
        :label="setup.connection ? t('common.edit') : t('sso.saml.connect')"
    /></template>
    <URadioGroup v-model="source" :items="sources" :legend="t('sso.saml.source')" />
    <template v-if="source === 'metadata'">
      <UFormField :label="t('sso.saml.file')"
        ><UInput type="file" accept=".xml,.txt" @change="pick"
      /></UFormField>
      <UFormField v-bind="form.field('metadata')" :label="t('sso.saml.metadata')">
        <UTextarea
          v-model="form.values.metadata"
          dir="ltr"
          :rows="6"
          class="w-full"
          :ui="{ base: 'font-mono' }"
        />
      </UFormField>
    </template>
    <UFormField
      v-else-if="source === 'url'"
      v-bind="form.field('metadataUrl')"
      :label="t('sso.saml.metadataUrl')"
    >
      <UInput v-model="form.values.metadataUrl" size="lg" dir="ltr" />
    </UFormField>
    <UFormField
      v-bind="form.field('entityId')"
      :label="t('sso.saml.entityId')"
      :help="source === 'manual' ? undefined : t('sso.saml.entityIdHint')"
    >
      <UInput v-model="form.values.entityId" size="lg" dir="ltr" />
    </UFormField>
    <template v-if="source === 'manual' || form.field('signInUrl').error">
      <UFormField v-bind="form.field('signInUrl')" :label="t('sso.saml.signInUrl')">
        <UInput v-model="form.values.signInUrl" size="lg" dir="ltr" />
      </UFormField>
      <UFormField
        v-bind="form.field('certificates')"
        :label="t('sso.saml.certificates')"
        :help="t('sso.saml.certificatesHint')"
      >
        <UTextarea
          v-model="form.values.certificates"
          dir="ltr"
          :rows="6"
          class="w-full"
          :ui="{ base: 'font-mono' }"
        />
      </UFormField>
    </template>
  </FormDialog>
</template>
