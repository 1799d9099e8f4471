// Usage: node emulate.js ROWS COLS
// Each line of input is terminal output in Base64. After each, this prints the screen's rows with SGR sequences.
// After a line that is only ?, it prints each cell's underline and link instead.
'use strict';
const readline = require('node:readline');
const { Unicode11Addon } = require('@xterm/addon-unicode11');
const { Terminal } = require('@xterm/headless');

const [rows, cols] = process.argv.slice(2).map(Number);
const terminal = new Terminal({ rows, cols, allowProposedApi: true });
// The widths that VS Code uses.
terminal.loadAddon(new Unicode11Addon());
terminal.unicode.activeVersion = '11';

function color(layer, isDefault, isRgb, value) {
  if (isDefault) {
    return [];
  }
  return isRgb ? [layer, 2, value >> 16, (value >> 8) & 255, value & 255] : [layer, 5, value];
}

function styled(cell) {
  const attributes = [cell.isBold(), cell.isDim(), cell.isItalic(), cell.isUnderline(), cell.isBlink(), false,
    cell.isInverse(), cell.isInvisible(), cell.isStrikethrough()];
  const codes = [
    0,
    ...attributes.flatMap((on, index) => (on ? [index + 1] : [])),
    ...color(38, cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor()),
    ...color(48, cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor()),
  ];
  return `\x1b[${codes.join(';')}m${cell.getChars() || ' '}`;
}

// A link's address, which the public API does not tell, or else the underline. xterm.js draws its own under a link.
function decoration(cell) {
  const extended = cell.hasExtendedAttrs() ? cell.extended : { urlId: 0 };
  const link = extended.urlId ? terminal._core._oscLinkService.getLinkData(extended.urlId).uri : '';
  const colored = cell.isUnderline() && extended.underlineColor;
  const shade = colored ? color(58, false, cell.isUnderlineColorRGB(), cell.getUnderlineColor()) : [];
  return `${link || [cell.getUnderlineStyle(), ...shade].join(':')} `;
}

function row(index, describe) {
  const buffer = terminal.buffer.active;
  const line = buffer.getLine(buffer.baseY + index);
  const cells = Array.from({ length: cols }, (_, col) => line.getCell(col));
  return cells.filter((cell) => cell.getWidth() > 0).map(describe).join('');
}

readline.createInterface({ input: process.stdin }).on('line', (line) => {
  const describe = line === '?' ? decoration : styled;
  terminal.write(Buffer.from(line, 'base64'), () => {
    console.log(Array.from({ length: rows }, (_, index) => row(index, describe)).join('\n'));
  });
});
