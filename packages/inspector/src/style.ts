const CSS = `
.bw-panel, .bw-panel * { all: revert; box-sizing: border-box; }
.bw-panel [hidden] { display: none; }
.bw-panel {
  display: flex; flex-direction: column; gap: 10px; padding: 12px; overflow: auto; overflow-wrap: anywhere; text-align: left;
  background: #0d1224f5; color: #e9edf9; color-scheme: dark; font: 12px / 1.5 ui-monospace, Menlo, Consolas, monospace;
}
.bw-panel.bw-floating {
  position: fixed; z-index: 2147483647; right: 8px; bottom: 8px; width: min(460px, 100vw - 16px); max-height: min(640px, 75dvh);
  border: 1px solid #39447a; border-radius: 8px; box-shadow: 0 8px 32px #0008;
}
.bw-panel > * { flex: none; }
.bw-panel button, .bw-panel input { margin: 0; color: inherit; font: inherit; accent-color: #5ee6d0; }
.bw-panel button, .bw-panel input[type=text] { padding: 3px 8px; border: 1px solid #39447a; border-radius: 4px; background: #1a2140; }
.bw-panel button:enabled { cursor: pointer; }
.bw-panel button:disabled { opacity: 0.4; }
.bw-panel input[type=text] { width: 9ch; }
.bw-panel input[type=range] { flex: 1; width: 0; min-width: 60px; }
.bw-panel .bw-line { display: flex; flex-wrap: wrap; gap: 2px 8px; align-items: center; min-height: 28px; }
.bw-panel .bw-name { flex: 1 1 14ch; }
.bw-panel .bw-title { flex-basis: 100%; }
.bw-panel .bw-note { color: #97a1bf; }
.bw-panel .bw-jog { display: flex; flex: 1; gap: 8px; min-width: 110px; }
.bw-panel .bw-rate { min-width: 5ch; }
.bw-panel .bw-section { padding-top: 10px; border-top: 1px solid #252d4b; }
.bw-panel .bw-list { flex: 0 1 auto; min-height: 80px; max-height: 200px; overflow-y: auto; }
.bw-panel button.bw-entry { display: flex; flex-wrap: wrap; gap: 0 8px; width: 100%; border: 0; border-radius: 0; background: none; text-align: left; opacity: 1; }
.bw-panel button.bw-entry[hidden] { display: none; }
.bw-panel button.bw-entry:enabled:hover, .bw-panel button.bw-entry[aria-pressed=true] { background: #252d4b; }
.bw-panel .bw-entity { min-width: 6ch; color: #5ee6d0; }
.bw-panel .bw-scroll { max-height: 170px; overflow: hidden auto; }
.bw-panel .bw-chart { position: relative; margin: 0 8px; }
.bw-panel .bw-lane { position: relative; min-height: 18px; margin-top: 1px; }
.bw-panel .bw-lane span { position: relative; }
.bw-panel .bw-bar { position: absolute; top: 1px; bottom: 1px; min-width: 3px; border-radius: 3px; background: #1f7a72; }
.bw-panel .bw-bar[data-type=group] { background: #2c3768; }
.bw-panel .bw-bar[data-type=call], .bw-panel .bw-bar[data-type=label] { background: #ffb454; }
.bw-panel .bw-playhead { position: absolute; top: 0; bottom: 0; width: 1px; background: #fff; }
`;

let sheet: CSSStyleSheet | undefined;

/** A content security policy allows a sheet that is made in this way, where it may forbid a style element. */
export function addStyle(parent: Element): void {
  const top = parent.getRootNode();
  const root = top instanceof ShadowRoot ? top : document;
  if (!root.adoptedStyleSheets) return;
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(CSS);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
