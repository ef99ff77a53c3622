// The table of all housekeeping, and the call of the vehicle's tiles.
"use strict";
const showStatus = (() => {
  function text(field, value) {
    if (field.set) return field.labels.filter((label, bit) => value & (1 << bit)).join(" ");
    return field.labels[value] ?? rounded(value, field.whole ? 10 : 7);
  }

  return (now) => {
    const shown = Object.fromEntries(setup.housekeeping.map((field) => [field.name, text(field, now.housekeeping[field.name])]));
    if (typeof showTiles === "function") showTiles(now, shown);
    fillTable(find("#housekeeping"), Object.entries(shown));
  };
})();
