// Makes elements and words. Whatever comes from a model is only ever a text node or an attribute's value.
/* exported html, svg, setText, setAttribute, grouped, brief, textWidth, clipped, clamp, roundSteps */

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

// These two leave alone what has not changed, as most has not from one frame to the next.
function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

function setAttribute(element, name, value) {
  if (element.getAttribute(name) !== String(value)) element.setAttribute(name, value);
}

const groupedFormats = [];

// With commas between thousands.
function grouped(value, decimals = 0) {
  if (!groupedFormats[decimals]) {
    groupedFormats[decimals] =
      new Intl.NumberFormat("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
  }
  return groupedFormats[decimals].format(value);
}

// To three digits, but with all of those before the point.
const brief = (value) =>
  (Math.abs(value) >= 100 && Math.abs(value) < 1e12 ? grouped(value) : String(Number(value.toPrecision(3))));

const ruler = document.createElement("canvas").getContext("2d");

// `font` is a weight and a size.
function textWidth(text, font) {
  ruler.font = `${font} ${getComputedStyle(document.body).fontFamily}`;
  return ruler.measureText(text).width;
}

function clipped(text, longest) {
  const letters = [...text];
  return letters.length > longest ? `${letters.slice(0, longest - 8).join("")}…${letters.slice(-7).join("")}` : text;
}

const clamp = (value, low, high) => Math.max(low, Math.min(value, high));

// 1, 2, 5, 10 and so on, from the last that is not above `low` to the first that is not below `high`.
function roundSteps(low, high) {
  const steps = [];
  for (let power = Math.floor(Math.log10(low)); !(steps[steps.length - 1] >= high); power++)
    steps.push(...[1, 2, 5].map((digit) => Number(`${digit}e${power}`)));
  return steps.filter((_, i) => !(steps[i + 1] <= low) && !(steps[i - 1] >= high));
}
