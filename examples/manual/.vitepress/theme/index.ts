import { onContentUpdated, type Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { Demo } from '../../demo/component.js';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component('Demo', Demo),
  // The sidebar is longer than most windows.
  setup: () =>
    onContentUpdated(() => document.querySelector('.VPSidebarItem.is-active')?.scrollIntoView({ block: 'nearest' })),
} satisfies Theme;
