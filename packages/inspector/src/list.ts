/** What is animating, a page at a time. Its rows are made once and filled in anew. */
import type { Handle } from '../../ecs/src/index.js';
import type { Entry, Inspection } from '../../ecs/src/inspection.js';
import { button, make, setText, showEntity, showMix, showMs } from './dom.js';

const PAGE = 50;

class Row {
  private readonly cells = ['entity', 'note', 'name', 'note'].map((name) => make('span', name));
  readonly element = make('button', 'entry', ...this.cells);
  private handle: Handle | undefined = undefined;

  constructor(select: (handle: Handle) => void) {
    // The row may stand for another animation by the time that the button comes up.
    let pressed: Handle | undefined;
    this.element.type = 'button';
    this.element.addEventListener('pointerdown', () => {
      pressed = this.handle;
    });
    this.element.addEventListener('click', ({ detail }) => {
      const handle = detail === 0 ? this.handle : pressed;
      if (handle !== undefined) select(handle);
    });
  }

  show(entry: Entry | undefined, selected: Handle): void {
    const { element, cells } = this;
    element.hidden = !entry;
    this.handle = entry?.handle;
    element.disabled = this.handle === undefined;
    element.ariaPressed = `${this.handle === selected}`;
    const status = entry?.status;
    const state = status?.state === 'running' ? '' : `${status?.state} `;
    const time = status ? `${state}${showMs(status.time)} / ${showMs(status.totalDuration)}` : '';
    const texts = entry ? [showEntity(entry.eid), entry.source + showMix(entry), entry.columns, time] : [];
    for (const [i, cell] of cells.entries()) setText(cell, texts[i] ?? '');
  }
}

export class AnimationList {
  readonly elements: readonly HTMLElement[];
  private readonly rows: Row[] = [];
  private readonly body = make('div', 'list');
  private readonly summary = make('span', 'name');
  private readonly filter = Object.assign(make('input', ''), {
    type: 'text',
    inputMode: 'numeric',
    placeholder: 'all',
  });
  private readonly previous = button('‹', () => this.turn(-1));
  private readonly next = button('›', () => this.turn(1));
  private page = 0;

  constructor(
    private readonly inspection: Inspection,
    private readonly select: (handle: Handle) => void,
    private readonly onChange: () => void,
  ) {
    this.previous.ariaLabel = 'Previous page';
    this.next.ariaLabel = 'Next page';
    this.filter.addEventListener('input', () => this.turn(-this.page));
    const filter = make('label', 'line', 'Entity', this.filter);
    this.elements = [make('div', 'line', this.summary, filter, this.previous, this.next), this.body];
  }

  refresh(selected: Handle): void {
    const text = this.filter.value.trim().replace(/^#/, '').replace('world', '-1');
    const isValid = /^(-1|\d{0,9})$/.test(text);
    const eid = text === '' ? undefined : Number(text);
    const { count, entries } = isValid ? this.inspection.list(eid, this.page * PAGE, PAGE) : { count: 0, entries: [] };
    if (entries.length === 0 && this.page > 0) {
      this.page = Math.max(Math.ceil(count / PAGE) - 1, 0);
      this.refresh(selected);
      return;
    }
    const range = count > PAGE ? `, from ${(this.page * PAGE + 1).toLocaleString('en')}` : '';
    setText(this.summary, isValid ? `${count.toLocaleString('en')} animating${range}` : "Give an entity's id");
    this.previous.disabled = this.page === 0;
    this.next.disabled = (this.page + 1) * PAGE >= count;
    while (this.rows.length < entries.length) {
      const row = new Row(this.select);
      this.rows.push(row);
      this.body.append(row.element);
    }
    for (const [i, row] of this.rows.entries()) row.show(entries[i], selected);
  }

  private turn(pages: number): void {
    this.page += pages;
    this.onChange();
  }
}
