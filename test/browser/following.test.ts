/** The gallery's pages of following and interpolation. */
import { expect, test } from 'vitest';
import { useGallery } from './gallery.js';

const open = useGallery();
const numberIn = async (page, id) => Number.parseFloat(await page.textContent(id));
const polled = (read) => expect.poll(read, { timeout: 60_000 });

test('the camera that follows keeps its distance at another frame rate, and the naive one does not', () =>
  open('camera.html', async (page) => {
    for (const [rate, naive] of [
      ['30', 148],
      ['240', 53],
    ]) {
      await page.fill('#rate', rate);
      await polled(() => Promise.all(['#lag', '#naive-lag'].map((id) => numberIn(page, id)))).toEqual([
        92,
        expect.closeTo(naive, -1),
      ]);
    }
  }));

test('the remote player is steady on a link on which a tween for each packet is not', () =>
  open('remote.html', async (page) => {
    const read = () => Promise.all(['#steady', '#tweened'].map((id) => numberIn(page, id)));
    await polled(read).toSatisfy(([steady, tweened]) => steady > 85 && tweened < 70);
  }));
