// Plays the pictures of `show`, as module/watch.cpp recorded them.
/* global element */
/* exported mountPictures */
"use strict";

// Gives what the animation's player does: something to `destroy`.
function mountPictures(holder, { pictures, palette }, cells, autoplay) {
  const usualSeconds = 1 / 30;
  let next = 0;
  const starts = pictures.map(({ width, height }) => (next += width * height) - width * height);
  const canvas = element("canvas", { role: "img", "aria-label": "The model's picture" });
  const clock = element("span", { className: "clock" });
  const scrubber = element("input", { type: "range", min: 0, max: pictures.length - 1, value: 0,
                                      "aria-label": "Picture" });
  const speed = element("select", { "aria-label": "Speed" }, ...[0.25, 0.5, 1, 2, 4].map(
    (factor) => element("option", { value: factor, selected: factor === 1 }, `${factor} ×`)));
  const button = element("button", { type: "button" }, "Play");
  let timer = null;

  function draw() {
    const index = Number(scrubber.value);
    const { width, height, side, time } = pictures[index];
    const image = new ImageData(width, height);
    image.data.fill(255);
    cells.subarray(starts[index], starts[index] + width * height).forEach((shade, i) => {
      for (let part = 0; part < 3; part++) image.data[4 * i + part] = palette[3 * shade + part];
    });
    Object.assign(canvas, { width, height }).getContext("2d").putImageData(image, 0, 0);
    canvas.style.width = `min(${width * side}px, 100%, ${(70 * width) / height}vh)`;
    clock.textContent = `time ${Number(time.toPrecision(8))}`;
    scrubber.setAttribute("aria-valuetext", clock.textContent);
  }

  function pause() {
    clearTimeout(timer);
    timer = null;
    button.textContent = "Play";
  }

  function play() {
    draw();
    if (scrubber.value === scrubber.max) return pause();
    button.textContent = "Pause";
    timer = setTimeout(() => {
      scrubber.stepUp();
      play();
    }, (1000 * (pictures[scrubber.value].seconds || usualSeconds)) / speed.value);
  }

  button.onclick = () => {
    if (timer !== null) return pause();
    if (scrubber.value === scrubber.max) scrubber.value = 0;
    play();
  };
  scrubber.oninput = () => {
    pause();
    draw();
  };
  const controls = pictures.length > 1 && element("div", {}, button, scrubber, clock, speed);
  holder.append(element("div", { className: "pictures" }, controls, canvas));
  if (autoplay) play();
  else draw();
  return { destroy: pause };
}
