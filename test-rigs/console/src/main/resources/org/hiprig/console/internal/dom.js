// What the console's other scripts share. Text only ever reaches the page as textContent.
"use strict";
const find = (selector, within = document) => within.querySelector(selector);
const setup = JSON.parse(find("#setup").textContent);

function element(parent, tag, properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

// Leaves equal text alone, so that a selection survives and a screen reader does not repeat it.
function write(node, text) {
  if (node.textContent !== String(text)) node.textContent = text;
}

function fillRow(row, cells, alarming) {
  cells.forEach((text, i) => write(row.cells[i] ?? row.insertCell(), text));
  row.classList.toggle("alarm", alarming);
}

function fillTable(body, rows, isAlarming = () => false) {
  rows.forEach((cells, i) => fillRow(body.rows[i] ?? body.insertRow(), cells, isAlarming(cells)));
}

function clock(seconds, withSeconds = true) {
  const whole = Math.round(seconds);
  const two = (value) => String(Math.floor(value) % 60).padStart(2, "0");
  return `${Math.floor(whole / 3600)}:${two(whole / 60)}${withSeconds ? `:${two(whole)}` : ""}`;
}

const rounded = (value, digits) => (value == null ? "" : String(Number(value.toPrecision(digits))));
