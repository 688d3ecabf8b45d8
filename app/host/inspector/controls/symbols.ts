/** SF Symbols that apps often use and that every system since iOS 13 has. Any other can be typed. */
export const COMMON_SYMBOLS: readonly string[] = `
  house house.fill magnifyingglass person person.fill person.2 person.circle gear star star.fill
  heart heart.fill bell bell.fill envelope bubble.left phone paperplane calendar clock bookmark
  tag flag folder doc.text book list.bullet square.grid.2x2 photo camera play.fill pause.fill
  music.note mic map location cart bag creditcard gift chart.bar globe lock eye pencil trash plus
  plus.circle minus checkmark checkmark.circle xmark info.circle questionmark.circle
  exclamationmark.triangle ellipsis chevron.left chevron.right chevron.down arrow.clockwise
  square.and.arrow.up slider.horizontal.3 link sparkles
`
  .trim()
  .split(/\s+/);
