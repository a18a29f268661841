import en from './locales/en.json';

export function t(key: string, values: Record<string, string | number> = {}): string {
  const message = key.split('.').reduce<any>((node, part) => node?.[part], en) ?? key;
  return message.replace(/\{\{(\w+)\}\}/g, (_: string, name: string) => String(values[name]));
}

export const money = (amount: number) => `£${amount.toFixed(2)}`;
