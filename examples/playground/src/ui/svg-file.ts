// The charts of a card and their legend, as one SVG file that needs no style sheet.

import { drawAt } from './chart.js';
import { element } from './dom.js';

const NAMESPACE = 'http://www.w3.org/2000/svg';

/** The file is the same from a phone and from a desktop. All in pixels. */
const WIDTH = 720;
const MARGIN = 12;
const LINE = 20;
const SWATCH = 14;

/** What the style sheet may set on a mark. All but the last are inherited. */
const PROPERTIES = ['fill', 'stroke', 'stroke-width', 'fill-opacity', 'stroke-opacity', 'opacity'];

function svgElement(tag: string, attributes: Record<string, string | number>, text = ''): Element {
  const node = document.createElementNS(NAMESPACE, tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.textContent = text;
  return node;
}

/** Writes the look of a node and of all below it into attributes, which every editor reads. */
function inlineStyle(node: Element, inherited: Record<string, string>): void {
  const style = getComputedStyle(node);
  const own: Record<string, string> = {};
  for (const name of PROPERTIES) {
    own[name] = style.getPropertyValue(name).replace(/^currentcolor$/i, style.color);
  }
  for (const child of node.children) inlineStyle(child, { ...own, opacity: '1' });
  for (const name of PROPERTIES) {
    if (own[name] !== inherited[name] || node.hasAttribute(name))
      node.setAttribute(name, own[name]);
  }
}

/** Draws the legend in rows, and gives its height. `keys` are on the page, so they have a look. */
function drawLegend(keys: Element[], file: Element): number {
  let [x, y] = [MARGIN, LINE];
  for (const key of keys) {
    const label = key.textContent ?? '';
    const room = key.getBoundingClientRect().width + 1.5 * SWATCH;
    if (x + room > WIDTH) [x, y] = [MARGIN, y + LINE];
    const look = getComputedStyle(key.children[0]);
    const [width, height] = [look.width, look.height].map(Number.parseFloat);
    const rx = Math.min(width, height) / (height > SWATCH / 2 ? 6 : 2);
    const box = { x: x + SWATCH - width, y: y - 4 - height / 2, width, height, rx };
    file.append(
      svgElement('rect', { ...box, fill: look.color, opacity: look.opacity }),
      svgElement('text', { x: x + SWATCH + 6, y, fill: getComputedStyle(key).color }, label),
    );
    x += room;
  }
  return y + MARGIN;
}

export function toSvgFile(legend: Element, charts: Element[]): string {
  const drawings = charts.map((box) => drawAt(box, WIDTH));
  const keys = legend.cloneNode(true) as Element;
  // Styles only apply on the page. This class is out of sight, and has the light colours.
  const paper = element('div', 'paper', keys, element('div', 'chart', ...drawings));
  document.body.append(paper);

  const font = { 'font-family': 'Helvetica, Arial, sans-serif', 'font-size': 12 };
  const file = svgElement('svg', { width: WIDTH + 2 * MARGIN, ...font });
  file.append(svgElement('rect', { width: '100%', height: '100%', fill: 'white' }));
  let top = drawLegend([...keys.children], file);
  for (const drawing of drawings) {
    inlineStyle(drawing, { opacity: '1' });
    const group = svgElement('g', { transform: `translate(${MARGIN} ${top})` });
    for (const name of [...PROPERTIES, 'text-anchor']) {
      const value = drawing.getAttribute(name);
      if (value) group.setAttribute(name, value);
    }
    group.append(...drawing.children);
    file.append(group);
    top += Number(drawing.getAttribute('height'));
  }
  paper.remove();
  file.setAttribute('height', String(top + MARGIN));
  file.setAttribute('viewBox', `0 0 ${WIDTH + 2 * MARGIN} ${top + MARGIN}`);
  // XML cannot hold control characters, which a column's name might.
  return new XMLSerializer().serializeToString(file).replace(/[\p{Cc}\ufffe\uffff]/gu, ' ');
}
