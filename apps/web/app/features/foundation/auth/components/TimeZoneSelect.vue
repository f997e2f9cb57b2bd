<script setup lang="ts">
import { presentName, timeZonesWith } from '../time-zones'

const DEVICE = 'device'

const zone = defineModel<string | null>({ required: true })
const { t } = useI18n()

const zones = timeZonesWith(zone.value).map((value) => ({
  value,
  label: value.replaceAll('_', ' '),
}))
const items = computed(() => [{ value: DEVICE, label: t('account.deviceTimeZone') }, ...zones])
const chosen = computed({
  get: () => presentName(zone.value ?? DEVICE),
  set: (value) => (zone.value = value && value !== DEVICE ? value : null),
})

const selectText = ({ target }: FocusEvent) => {
  if (target instanceof HTMLInputElement) target.select()
}

// Once closed, Reka UI would still point at an option that is gone.
const open = ref(false)
const aria = computed(() => (open.value ? {} : { 'aria-activedescendant': '' }))
</script>

<template>
  <UInputMenu
    v-bind="aria"
    v-model:open="open"
    v-model="chosen"
    :items
    value-key="value"
    :filter-fields="['label', 'value']"
    size="lg"
    class="w-full"
    open-on-click
    @focus="selectText"
  />
</template>
