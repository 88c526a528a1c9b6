import { print, XmlDocument, type XmlNode } from '@x/xml-dom';
import { figure, type Headline } from './report.js';

const WIDTH = 860;
const LABEL_WIDTH = 400;
const BAR_WIDTH = 390;
const ROW_HEIGHT = 40;
const TOP = 44;
const GREY = '#59636e';

function draw(
  parent: XmlNode,
  name: string,
  attributes: Record<string, string | number>,
  text?: string,
): XmlNode {
  const element = parent.element(name, text);
  for (const [key, value] of Object.entries(attributes)) {
    element.attribute(key, typeof value === 'number' ? String(Math.round(value)) : value);
  }
  return element;
}

/** An SVG of speed ratios on a logarithmic axis. A bar starts at 1×, so a loss points left. */
export function drawChart(headlines: Headline[]): string {
  const powers = headlines.map(({ ratio }) => Math.log2(ratio));
  const least = Math.floor(Math.min(0, ...powers));
  const most = Math.ceil(Math.max(1, ...powers));
  const xOf = (power: number): number => LABEL_WIDTH + (BAR_WIDTH * (power - least)) / (most - least);
  const bottom = TOP + headlines.length * ROW_HEIGHT;
  const size = { width: WIDTH, height: bottom + 30 };

  const document = new XmlDocument();
  const font = { 'font-family': 'sans-serif', 'font-size': 13 };
  const svg = draw(document.tree, 'svg', { xmlns: 'http://www.w3.org/2000/svg', ...size, ...font });
  draw(svg, 'rect', { ...size, fill: 'white' });
  draw(
    svg,
    'text',
    { x: 16, y: 26, 'font-size': 15, 'font-weight': 'bold' },
    'Speed as a multiple of the peer’s',
  );
  for (let power = least; power <= most; power++) {
    const x = xOf(power);
    draw(svg, 'line', { x1: x, x2: x, y1: TOP, y2: bottom, stroke: power === 0 ? GREY : '#e1e4e8' });
    draw(svg, 'text', { x, y: bottom + 18, 'text-anchor': 'middle', fill: GREY }, `${2 ** power}×`);
  }
  headlines.forEach(({ work, peer, ratio }, index) => {
    const y = TOP + index * ROW_HEIGHT;
    const [left, right] = [xOf(Math.min(0, powers[index])), xOf(Math.max(0, powers[index]))];
    draw(svg, 'text', { x: 16, y: y + 17 }, work);
    draw(svg, 'text', { x: 16, y: y + 32, 'font-size': 11, fill: GREY }, `against ${peer}`);
    draw(svg, 'rect', {
      x: left,
      y: y + 9,
      width: right - left,
      height: 22,
      fill: ratio < 1 ? '#c2410c' : '#2563eb',
    });
    draw(svg, 'text', { x: right + 6, y: y + 25 }, `${figure(ratio)}×`);
  });
  return print(document, { indent: 2 });
}
