// Frames in a window, by SDL2.
#include "runner/frames/display.h"
#include "runner/frames/picture.h"
#include "runner/frames/shared_library.h"
#include "support/failure.h"

// SDL's header would otherwise bring in every header of processor intrinsics.
#define SDL_DISABLE_IMMINTRIN_H
#include <SDL.h>

#include <cmath>
#include <cstdlib>

namespace slangsim::frames {
namespace {

struct Sdl {
  SharedLibrary library{"libSDL2-2.0.so.0", "open a window", "libsdl2-2.0-0"};
  SLANGSIM_IMPORT(SDL_SetHint);
  SLANGSIM_IMPORT(SDL_Init);
  SLANGSIM_IMPORT(SDL_Quit);
  SLANGSIM_IMPORT(SDL_GetError);
  SLANGSIM_IMPORT(SDL_GetCurrentVideoDriver);
  SLANGSIM_IMPORT(SDL_GetDisplayUsableBounds);
  SLANGSIM_IMPORT(SDL_CreateWindow);
  SLANGSIM_IMPORT(SDL_SetWindowSize);
  SLANGSIM_IMPORT(SDL_SetWindowTitle);
  SLANGSIM_IMPORT(SDL_GetWindowSurface);
  SLANGSIM_IMPORT(SDL_UpdateWindowSurface);
  SLANGSIM_IMPORT(SDL_CreateRGBSurfaceWithFormatFrom);
  SLANGSIM_IMPORT(SDL_FreeSurface);
  SLANGSIM_IMPORT(SDL_FillRect);
  SLANGSIM_IMPORT(SDL_UpperBlitScaled);
  SLANGSIM_IMPORT(SDL_PollEvent);

  Sdl() = default;
  Sdl(const Sdl &) = delete;
  ~Sdl() { SDL_Quit(); }
};

/// The largest rectangle of the given shape, centred in `room`.
SDL_Rect fitted(int width, int height, int roomWidth, int roomHeight) {
  const double scale = std::min(static_cast<double>(roomWidth) / width, static_cast<double>(roomHeight) / height);
  const int w = std::max(1, static_cast<int>(std::lround(width * scale)));
  const int h = std::max(1, static_cast<int>(std::lround(height * scale)));
  return {(roomWidth - w) / 2, (roomHeight - h) / 2, w, h};
}

class WindowDisplay final : public Display {
public:
  explicit WindowDisplay(std::string title) : title_(std::move(title)) {
    sdl_.SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    sdl_.SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    sdl_.SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    check(sdl_.SDL_Init(SDL_INIT_VIDEO) == 0);
    const std::string_view driver = sdl_.SDL_GetCurrentVideoDriver();
    // Starting OpenGL takes long and gains nothing here, but only X11 can do without it.
    if (driver == "x11") sdl_.SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    if ((driver == "offscreen" || driver == "dummy") && !std::getenv("SDL_VIDEODRIVER"))
      throw Failure("cannot open a window: there is no display; try --frames terminal or a .gif file");
  }

  bool isLive() const override { return true; }

  void draw(const slangsim_frame &frame) override {
    const Picture picture = paint(frame, 1);
    const int width = static_cast<int>(picture.width), height = static_cast<int>(picture.height);
    const int side = static_cast<int>(cellSide(frame));
    if (width != width_ || height != height_ || side != side_) fitWindow(width * side, height * side);
    width_ = width;
    height_ = height;
    side_ = side;

    uint32_t colours[shadeCount];
    for (Shade shade = 0; shade < Shade{shadeCount}; ++shade) {
      const Colour colour = colourOf(shade);
      colours[shade] = uint32_t{colour.red} << 16 | uint32_t{colour.green} << 8 | colour.blue;
    }
    cells_.resize(picture.pixels.size());
    std::ranges::transform(picture.pixels, cells_.begin(), [&](Shade shade) { return colours[shade]; });
    present();
    if (stepping_) setPaused(true);
  }

  Viewer attend() override {
    for (SDL_Event event; sdl_.SDL_PollEvent(&event);) {
      if (event.type == SDL_QUIT) gone_ = true;
      if (event.type == SDL_KEYDOWN) press(event.key);
      if (event.type == SDL_WINDOWEVENT &&
          (event.window.event == SDL_WINDOWEVENT_EXPOSED || event.window.event == SDL_WINDOWEVENT_SIZE_CHANGED))
        present();
    }
    return gone_ ? Viewer::Gone : paused_ ? Viewer::Paused : Viewer::Watching;
  }

  bool announceEnd() override {
    ended_ = true;
    retitle();
    return true;
  }

private:
  void check(bool succeeded) const {
    if (!succeeded) throw Failure(std::string("cannot open a window: ") + sdl_.SDL_GetError());
  }

  void fitWindow(int width, int height) {
    SDL_Rect size{0, 0, width, height}, screen{};
    if (sdl_.SDL_GetDisplayUsableBounds(0, &screen) == 0 && (width > screen.w || height > screen.h))
      size = fitted(width, height, screen.w, screen.h);
    if (window_) return sdl_.SDL_SetWindowSize(window_, size.w, size.h);
    window_ = sdl_.SDL_CreateWindow(title_.c_str(), SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, size.w, size.h,
                                    SDL_WINDOW_RESIZABLE);
    check(window_ != nullptr);
  }

  void present() {
    SDL_Surface *screen = sdl_.SDL_GetWindowSurface(window_);
    check(screen != nullptr);
    const std::unique_ptr<SDL_Surface, void (*)(SDL_Surface *)> cells(
        sdl_.SDL_CreateRGBSurfaceWithFormatFrom(cells_.data(), width_, height_, 32, width_ * 4, SDL_PIXELFORMAT_RGB888),
        sdl_.SDL_FreeSurface);
    check(cells != nullptr);
    SDL_Rect area = fitted(width_, height_, screen->w, screen->h);
    sdl_.SDL_FillRect(screen, nullptr, 0);
    check(sdl_.SDL_UpperBlitScaled(cells.get(), nullptr, screen, &area) == 0);
    // This fails only while the window is being resized, and the resize brings another event.
    sdl_.SDL_UpdateWindowSurface(window_);
  }

  void press(const SDL_KeyboardEvent &key) {
    const SDL_Keycode code = key.keysym.sym;
    const bool forTheDesktop =
        (key.keysym.mod & (KMOD_CTRL | KMOD_ALT | KMOD_GUI)) != 0 || (code >= SDLK_LCTRL && code <= SDLK_RGUI);
    if (forTheDesktop) return;
    if (code == SDLK_ESCAPE || code == SDLK_q) {
      gone_ = true;
    } else if (code == SDLK_RIGHT) {
      paused_ = false;
      stepping_ = true;
    } else if (!key.repeat) {
      setPaused(!paused_ && !stepping_);
    }
  }

  void setPaused(bool paused) {
    paused_ = paused;
    stepping_ = false;
    retitle();
  }

  void retitle() {
    sdl_.SDL_SetWindowTitle(window_, (title_ + (ended_ ? " (finished)" : paused_ ? " (paused)" : "")).c_str());
  }

  Sdl sdl_;
  std::string title_;
  SDL_Window *window_ = nullptr;
  /// The last frame, a pixel per cell.
  std::vector<uint32_t> cells_;
  int width_ = 0, height_ = 0, side_ = 0;
  bool paused_ = false, stepping_ = false, gone_ = false, ended_ = false;
};

} // namespace

std::unique_ptr<Display> openWindow(std::string title) { return std::make_unique<WindowDisplay>(std::move(title)); }

} // namespace slangsim::frames
