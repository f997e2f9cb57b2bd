<script setup lang="ts">
import AsyncContent from '~/common/components/AsyncContent.vue'
import { useAddCurrencies } from '../../composables/use-add-currencies'
import { useCurrencyNames } from '../../composables/use-currency-names'
import EditDialog from '../EditDialog.vue'

const emit = defineEmits<{ saved: []; close: [] }>()

const { t } = useI18n()
const { labelOf, matches } = useCurrencyNames()
const { addable, error, refresh, form } = useAddCurrencies(() => {
  emit('saved')
  emit('close')
})

const search = ref('')
const items = computed(() =>
  addable.value
    ?.filter((currency) => matches(currency, search.value))
    .map((currency) => ({ value: currency.code, label: labelOf(currency) })),
)
</script>

<template>
  <EditDialog
    :form
    :title="t('admin.currencies.add')"
    :description="t('admin.currencies.addHelp')"
    :submit-label="t('admin.add')"
    @close="emit('close')"
  >
    <UInput
      v-model="search"
      type="search"
      icon="i-lucide-search"
      :placeholder="t('admin.list.search')"
      :aria-label="t('admin.list.search')"
      @keydown.enter.prevent
    />
    <AsyncContent v-slot="{ data }" :data="items" :error @retry="refresh()">
      <UFormField v-bind="form.field('codes')">
        <div class="relative h-64 overflow-y-auto rounded-lg border border-default p-3">
          <UCheckboxGroup
            v-if="data.length"
            v-model="form.values.codes"
            :items="data"
            :legend="t('admin.currencies.title')"
            :ui="{ legend: 'sr-only', fieldset: 'gap-y-3' }"
          />
          <p v-else role="status" class="text-sm text-muted">{{ t('common.noResults') }}</p>
        </div>
      </UFormField>
    </AsyncContent>
    <p role="status" class="min-h-5 text-sm text-muted">
      <template v-if="form.values.codes.length">
        {{ t('admin.currencies.chosen', { codes: form.values.codes.join(', ') }) }}
      </template>
    </p>
  </EditDialog>
</template>
