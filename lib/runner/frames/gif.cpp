// Frames as an animated GIF, by giflib. Each frame is written as it comes.
#include "runner/frames/display.h"
#include "runner/frames/picture.h"
#include "runner/frames/shared_library.h"
#include "support/failure.h"
#include "support/stream_file.h"

#include <gif_lib.h>

#include <cmath>

namespace slangsim::frames {
namespace {

constexpr size_t largestField = 0xffff;

struct Giflib {
  SharedLibrary library{"libgif.so.7", "write a GIF file", "libgif7"};
  SLANGSIM_IMPORT(EGifOpen);
  SLANGSIM_IMPORT(EGifSetGifVersion);
  SLANGSIM_IMPORT(EGifPutScreenDesc);
  SLANGSIM_IMPORT(EGifPutExtensionLeader);
  SLANGSIM_IMPORT(EGifPutExtensionBlock);
  SLANGSIM_IMPORT(EGifPutExtensionTrailer);
  SLANGSIM_IMPORT(EGifGCBToExtension);
  SLANGSIM_IMPORT(EGifPutExtension);
  SLANGSIM_IMPORT(EGifPutImageDesc);
  SLANGSIM_IMPORT(EGifPutLine);
  SLANGSIM_IMPORT(EGifCloseFile);
  SLANGSIM_IMPORT(GifErrorString);
};

/// In hundredths of a second. Browsers take anything under 2 for 10.
int delayOf(const slangsim_frame &frame) {
  return frame.seconds > 0 ? static_cast<int>(std::clamp(std::round(frame.seconds * 100), 2.0, double{largestField}))
                           : 10;
}

class GifDisplay final : public Display {
public:
  explicit GifDisplay(std::string path) : file_(std::move(path)), gif_(lib_.EGifOpen(&encoded_, append, nullptr)) {
    if (!gif_) throw std::bad_alloc();
    lib_.EGifSetGifVersion(gif_, true);
  }
  GifDisplay(const GifDisplay &) = delete;
  ~GifDisplay() override { endEncoding(); }

  void draw(const slangsim_frame &frame) override {
    Picture picture = paint(frame, cellSide(frame));
    if (std::max(picture.width, picture.height) > largestField)
      throw Failure("cannot write '" + file_.path() + "': a GIF holds at most 65535 cells a side");
    const int width = static_cast<int>(picture.width), height = static_cast<int>(picture.height);
    if (width_ == 0) begin(width, height);
    if (width > width_ || height > height_) growCanvas(width, height);

    const GraphicsControlBlock control{DISPOSE_BACKGROUND, false, delayOf(frame), NO_TRANSPARENT_COLOR};
    GifByteType extension[4];
    lib_.EGifGCBToExtension(&control, extension);
    check(lib_.EGifPutExtension(gif_, GRAPHICS_EXT_FUNC_CODE, sizeof extension, extension));
    check(lib_.EGifPutImageDesc(gif_, 0, 0, width, height, false, nullptr));
    for (size_t y = 0; y < picture.height; ++y)
      check(lib_.EGifPutLine(gif_, &picture.pixels[y * picture.width], width));
    flush();
  }

  void close() override {
    if (width_ == 0) draw({});
    endEncoding();
    flush();
    file_.close();
  }

private:
  /// Collects the bytes in memory, because a failed write must not throw through giflib.
  static int append(GifFileType *gif, const GifByteType *bytes, int count) {
    static_cast<std::string *>(gif->UserData)->append(bytes, bytes + count);
    return count;
  }

  void begin(int width, int height) {
    constexpr int bits = 6;
    static_assert(shadeCount <= 1 << bits);
    GifColorType colours[1 << bits] = {};
    for (Shade shade = 0; shade < Shade{shadeCount}; ++shade) {
      const Colour colour = colourOf(shade);
      colours[shade] = {colour.red, colour.green, colour.blue};
    }
    const ColorMapObject map{1 << bits, bits, false, colours};
    check(lib_.EGifPutScreenDesc(gif_, width_ = width, height_ = height, 8, 0, &map));

    constexpr GifByteType loopForever[] = {1, 0, 0};
    check(lib_.EGifPutExtensionLeader(gif_, APPLICATION_EXT_FUNC_CODE));
    check(lib_.EGifPutExtensionBlock(gif_, 11, "NETSCAPE2.0"));
    check(lib_.EGifPutExtensionBlock(gif_, sizeof loopForever, loopForever));
    check(lib_.EGifPutExtensionTrailer(gif_));
  }

  /// The canvas's size follows the signature at the start of the file.
  void growCanvas(int width, int height) {
    width_ = std::max(width_, width);
    height_ = std::max(height_, height);
    const char size[] = {static_cast<char>(width_), static_cast<char>(width_ >> 8), static_cast<char>(height_),
                         static_cast<char>(height_ >> 8)};
    file_.overwrite(GIF_STAMP_LEN, {size, sizeof size});
  }

  void endEncoding() {
    if (gif_) lib_.EGifCloseFile(gif_, nullptr);
    gif_ = nullptr;
  }

  void flush() {
    file_.write(encoded_);
    encoded_.clear();
  }

  void check(int result) const {
    if (result == GIF_ERROR) throw Failure("cannot write '" + file_.path() + "': " + lib_.GifErrorString(gif_->Error));
  }

  Giflib lib_;
  StreamFile file_;
  std::string encoded_;
  GifFileType *gif_;
  /// Of the canvas; 0 before the first frame.
  int width_ = 0, height_ = 0;
};

} // namespace

std::unique_ptr<Display> openGif(std::string path) { return std::make_unique<GifDisplay>(std::move(path)); }

} // namespace slangsim::frames
