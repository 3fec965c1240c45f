declare module 'virtual:demos' {
  const demos: Record<string, () => Promise<import('./stage.js').DemoModule>>;
  export default demos;
}
