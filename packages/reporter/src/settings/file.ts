export const SETTINGS_FILE = 'pw-heal.config.json';
