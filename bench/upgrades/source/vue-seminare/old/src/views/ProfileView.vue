<script setup>
import { store } from '../store';

const CHANNELS = ['reminder', 'newsletter', 'post'];
</script>

<template>
  <h1>{{ $t('profile.title') }}</h1>
  <form @submit.prevent="store.notice = $t('profile.saved')">
    <label for="telefon">{{ $t('profile.phone') }}</label>
    <input id="telefon" v-model="store.profile.phone" type="tel" />
    <label for="wohnort">{{ $t('profile.city') }}</label>
    <input id="wohnort" v-model="store.profile.city" />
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
