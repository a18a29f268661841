<script setup>
import TextField from '../components/TextField.vue';
import { store } from '../store';

const CHANNELS = ['newsletter', 'reminder', 'share'];
</script>

<template>
  <h1>{{ $t('profile.title') }}</h1>
  <form @submit.prevent="store.notice = $t('profile.saved')">
    <TextField v-model="store.profile.city" name="city" :label="$t('profile.city')" />
    <TextField v-model="store.profile.phone" name="phone" type="tel" :label="$t('profile.phone')" />
    <fieldset>
      <legend>{{ $t('profile.notify.legend') }}</legend>
      <label v-for="channel in CHANNELS" :key="channel">
        <input v-model="store.profile.notify" type="checkbox" :value="channel" />
        {{ $t(`profile.notify.${channel}`) }}
      </label>
    </fieldset>
    <button>{{ $t('common.save') }}</button>
  </form>
</template>
