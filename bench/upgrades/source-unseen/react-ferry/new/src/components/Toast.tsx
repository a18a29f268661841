import styles from './Toast.module.css';

export function Toast({ text, tone }: { text: string; tone: string }) {
  return (
    <div className={`${styles.root} ${styles[tone]}`} aria-live="polite">
      {text}
    </div>
  );
}
