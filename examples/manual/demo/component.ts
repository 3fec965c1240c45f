/** A code block, and beside it the demo that runs it. */
import demos from 'virtual:demos';
import { useData } from 'vitepress';
import { defineComponent, h, onMounted, onUnmounted, ref, shallowRef, type VNode } from 'vue';
import { PAGES } from '../../site/pages.js';
import type { Player } from './player.js';
import { HEIGHT, type Stage, WIDTH } from './stage.js';

/** Pixels for each unit of the stage. */
const SHARPNESS = 2;

function galleryLinks(page: string): VNode[] {
  const links = PAGES.filter(({ name, manual }) => name !== 'index' && `${manual}.md` === page).map(({ name, title }) =>
    h('a', { href: `../${name}.html`, target: '_self' }, title),
  );
  return links.length > 0
    ? [h('span', ['In the gallery:', ...links.flatMap((link, i) => [i ? ', ' : ' ', link])])]
    : [];
}

export const Demo = defineComponent(
  ({ name }: { name: string }, { slots }) => {
    const { page } = useData();
    const canvas = ref<HTMLCanvasElement>();
    const stage = shallowRef<Stage>();
    const isPlaying = ref(false);
    const answer = ref<string>();
    const complaint = ref('');
    let player: Player | undefined;

    onMounted(async () => {
      const [demo, { Player }] = await Promise.all([demos[name](), import('./player.js')]);
      // The visitor may have gone on to another page.
      if (!canvas.value) return;
      stage.value = demo.stage;
      player = new Player(canvas.value, demo, (playing) => {
        isPlaying.value = playing;
      });
    });
    onUnmounted(() => player?.destroy());

    function onAnswer({ target }: Event): void {
      answer.value = (target as HTMLInputElement).value;
      try {
        player?.setAnswer(answer.value);
        complaint.value = '';
      } catch (error) {
        complaint.value = (error as Error).message;
      }
    }

    function ask({ label, suggestions }: NonNullable<Stage['question']>): VNode[] {
      const value = answer.value ?? suggestions[0];
      const options = suggestions.map((each) => h('option', each));
      return [
        h('label', [label, h('select', { value, onChange: onAnswer }, options)]),
        h('label', ['Or type one', h('input', { value, onInput: onAnswer, spellcheck: false, autocapitalize: 'off' })]),
        h('output', complaint.value),
      ];
    }

    return () => {
      const { label, hint, clicks, question } = stage.value ?? {};
      return h('div', { class: 'demo', 'data-demo': name }, [
        slots.default?.(),
        h('figure', [
          h('canvas', {
            ref: canvas,
            width: SHARPNESS * WIDTH,
            height: SHARPNESS * HEIGHT,
            role: 'img',
            'aria-label': label,
            class: { clickable: clicks },
            onClick: (event: MouseEvent) => clicks && player?.click(event),
          }),
          h('figcaption', [
            h('button', { type: 'button', onClick: () => player?.replay() }, 'Replay'),
            h('button', { type: 'button', onClick: () => player?.toggle() }, isPlaying.value ? 'Pause' : 'Play'),
            hint,
            ...(question ? ask(question) : []),
            ...galleryLinks(page.value.relativePath),
          ]),
        ]),
      ]);
    };
  },
  { props: ['name'] },
);
