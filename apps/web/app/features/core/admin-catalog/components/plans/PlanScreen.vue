<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import EmptyState from '~/common/components/EmptyState.vue'
import PageShell from '~/common/components/PageShell.vue'
import { useAdminPath } from '~/features/foundation/back-office'
import { usePlanContext } from '../../composables/use-plan-context'
import PlanEditor from './PlanEditor.vue'

const { planId } = defineProps<{ planId?: string }>()

const { t } = useI18n()
const adminPath = useAdminPath()
const { context, error, refresh } = usePlanContext(planId)
</script>

<template>
  <PageShell
    :title="planId ? t('admin.plans.edit') : t('admin.plans.new')"
    :back="adminPath('/plans')"
  >
    <AsyncContent v-slot="{ data }" :data="context" :error @retry="refresh()">
      <PlanEditor v-if="data.products.length" :context="data" />
      <EmptyState
        v-else
        icon="i-lucide-package"
        :title="t('admin.products.empty')"
        :description="t('admin.plans.needsProduct')"
      >
        <UButton :to="adminPath('/products')" :label="t('admin.products.title')" />
      </EmptyState>
    </AsyncContent>
  </PageShell>
</template>
