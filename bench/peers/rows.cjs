// The rows of the list scene.
const TEXTS = [
  "amber lantern over 東京 harbour at dusk 🚀",
  "quiet 日本語 notes beside a folded chart 🌲",
  "seven copper kettles from 北京 market 🍵",
  "winter ferry leaves 서울 before sunrise 🌊",
  "the 中文字典 sits under a pile of maps 📚",
  "pale moths circle the old 京都 station 🌙",
  "fresh bread and plums for 大阪 friends 🍞",
];
const row = (i) => `row ${String(i).padStart(6, "0")} ${TEXTS[i % TEXTS.length]}`;
const rows = () => Array.from({ length: 100_000 }, (_, i) => row(i));

module.exports = { row, rows };
