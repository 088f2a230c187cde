// Builds the page's elements. Whatever comes from a model or a user is given as text, and never as HTML.
/* exported byId, element, counted */
"use strict";

const byId = (id) => document.getElementById(id);

// A property with a dash in its name is an attribute. Children are elements or strings; false ones are left out.
function element(tag, properties, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes("-")) made.setAttribute(name, value);
    else made[name] = value;
  }
  made.append(...children.filter(Boolean));
  return made;
}

const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
