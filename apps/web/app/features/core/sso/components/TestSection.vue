<script setup lang="ts">
import type { SsoConnection } from '@repo/contracts'
import ErrorAlert from '~/common/components/ErrorAlert.vue'
import FormSection from '~/common/components/FormSection.vue'
import { useFormat } from '~/common/composables/use-format'
import { useSsoTest } from '../composables/use-connection'

defineProps<{ test: SsoConnection['lastTest'] }>()

const { t } = useI18n()
const format = useFormat()
const { run, pending, error } = useSsoTest()
</script>

<template>
  <FormSection :title="t('sso.test.title')" :description="t('sso.test.hint')">
    <template v-if="test">
      <p class="text-sm text-muted">
        {{ t('sso.test.last', { date: format.dateTime(test.testedAt) }) }}
      </p>
      <ErrorAlert v-if="test.problem" :message="test.problem" class="wrap-anywhere" />
      <p v-else-if="test.person" role="status" class="wrap-anywhere text-highlighted">
        {{ t('sso.test.passed', test.person) }}
      </p>
      <details v-if="test.attributes.length" class="text-sm" :open="Boolean(test.problem)">
        <summary class="cursor-pointer py-1 text-muted">{{ t('sso.test.attributes') }}</summary>
        <dl dir="ltr" class="mt-2 space-y-2 font-mono wrap-anywhere">
          <div v-for="{ name, value } in test.attributes" :key="name">
            <dt class="text-muted">{{ name }}</dt>
            <dd>{{ value }}</dd>
          </div>
        </dl>
      </details>
    </template>
    <ErrorAlert v-if="error" :message="error.message" />
    <UButton :label="t('sso.test.run')" :loading="pending" @click="run()" />
  </FormSection>
</template>
