/** Tells what a file seems to be, when it is not a sheet. */

const WANTED = 'Give the JSON that Aseprite or TexturePacker writes for a sheet.';

export function describeJson(data: Record<string, unknown>): string | undefined {
  if (Array.isArray(data.anims))
    return "It looks like Phaser's animations. Give the JSON of their atlas as the sheet, and this as the option anims.";
  if ('skeleton' in data || 'bones' in data) return `It looks like a Spine skeleton. ${WANTED}`;
  if ('armature' in data) return `It looks like a DragonBones skeleton. ${WANTED}`;
  if ('tilesets' in data && 'layers' in data) return `It looks like a Tiled map. ${WANTED}`;
  if ('tilecount' in data || 'tilewidth' in data || data.type === 'tileset')
    return `It looks like a Tiled tileset. ${WANTED}`;
  if ('asset' in data && 'nodes' in data) return `It looks like a glTF model. ${WANTED}`;
  return undefined;
}

export function describeText(text: string): string | undefined {
  const head = text.slice(0, 1000);
  if (/^\s*</.test(head)) {
    if (/<(!doctype )?html/i.test(head)) return 'It looks like a web page. Check the address that it was fetched from.';
    if (head.includes('<tileset')) return `It looks like a Tiled tileset in XML. ${WANTED}`;
    return `It looks like an XML atlas. Export it as JSON, a hash or an array. ${WANTED}`;
  }
  return /\.\w+\r?\n[ \t]*size:/.test(head) ? `It looks like a libGDX or Spine atlas. ${WANTED}` : undefined;
}
