<script setup lang="ts">
import ErrorAlert from '~/common/components/ErrorAlert.vue'
import FormSection from '~/common/components/FormSection.vue'
import InitialsAvatar from '~/common/components/InitialsAvatar.vue'
import { useSession } from '~/features/foundation/auth'
import { useCurrentTenant } from '~/features/foundation/tenant'
import { usePicture } from '../composables/use-picture'

const { kind } = defineProps<{ kind: 'avatar' | 'logo' }>()

const { t } = useI18n()
const { account } = useSession()
const { tenant } = useCurrentTenant()
const { change, pending, problem } = usePicture(kind)
const input = useTemplateRef<HTMLInputElement>('input')

const name = computed(() => (kind === 'logo' ? tenant.value : account.value?.user)?.name ?? '')
const src = computed(() =>
  kind === 'logo' ? tenant.value?.logoUrl : account.value?.user.avatarUrl,
)

async function take() {
  const file = input.value?.files?.[0]
  if (file) await change(file)
  if (input.value) input.value.value = ''
}
</script>

<template>
  <FormSection :title="t(`files.${kind}.title`)" :description="t(`files.${kind}.hint`)">
    <div class="flex flex-wrap items-center gap-3">
      <InitialsAvatar :name :src size="3xl" />
      <input
        ref="input"
        type="file"
        accept="image/jpeg,image/png,image/gif,image/webp,image/avif"
        hidden
        @change="take"
      />
      <UButton
        color="neutral"
        variant="outline"
        :label="t('files.choose')"
        :loading="pending"
        @click="input?.click()"
      />
      <UButton
        v-if="src"
        color="neutral"
        variant="ghost"
        :label="t('files.clear')"
        :disabled="pending"
        @click="change()"
      />
    </div>
    <ErrorAlert v-if="problem" :message="problem" />
  </FormSection>
</template>
