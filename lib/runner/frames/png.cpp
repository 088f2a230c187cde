// Frames as PNG files, by libpng.
#include "runner/frames/display.h"
#include "runner/frames/picture.h"
#include "runner/frames/shared_library.h"
#include "support/failure.h"
#include "support/stream_file.h"

#include <png.h>

#include <optional>

namespace slangsim::frames {
namespace {

constexpr std::string_view placeholder = "{frame}";

struct Libpng {
  SharedLibrary library{"libpng16.so.16", "write a PNG file", "libpng16-16"};
  SLANGSIM_IMPORT(png_image_write_to_memory);
};

class PngDisplay final : public Display {
public:
  explicit PngDisplay(std::string path) : path_(std::move(path)) {
    if (path_.find(placeholder) == std::string::npos) single_.emplace(path_);
  }

  void draw(const slangsim_frame &frame) override {
    last_ = paint(frame, cellSide(frame));
    if (single_) return;
    StreamFile file(numberedPath(frames_++));
    save(file);
  }

  void close() override {
    if (single_) save(*single_);
  }

private:
  /// With leading zeros, so that the files sort in order.
  std::string numberedPath(uint64_t frame) const {
    constexpr size_t digits = 6;
    std::string number = std::to_string(frame), path = path_;
    number.insert(0, digits - std::min(digits, number.size()), '0');
    for (size_t at = 0; (at = path.find(placeholder, at)) != std::string::npos;)
      path.replace(at, placeholder.size(), number);
    return path;
  }

  void save(StreamFile &file) const {
    static_assert(sizeof(Colour) == 3, "libpng takes a colour map as packed bytes");
    Colour colours[shadeCount];
    for (Shade shade = 0; shade < Shade{shadeCount}; ++shade) colours[shade] = colourOf(shade);
    png_image image{.version = PNG_IMAGE_VERSION,
                    .width = static_cast<png_uint_32>(last_.width),
                    .height = static_cast<png_uint_32>(last_.height),
                    .format = PNG_FORMAT_RGB_COLORMAP,
                    .colormap_entries = shadeCount};
    // Deflate adds under a seventh to data that it cannot compress, and the chunks around it little more.
    png_alloc_size_t size = 2 * (last_.pixels.size() + last_.height) + 1024;
    std::string bytes(size, '\0');
    if (!png_.png_image_write_to_memory(&image, bytes.data(), &size, 0, last_.pixels.data(), 0, colours))
      throw Failure("cannot write '" + file.path() + "': " + image.message);
    file.write({bytes.data(), size});
    file.close();
  }

  Libpng png_;
  std::string path_;
  std::optional<StreamFile> single_;
  Picture last_ = paint({}, 1);
  uint64_t frames_ = 0;
};

} // namespace

std::unique_ptr<Display> openPng(std::string path) { return std::make_unique<PngDisplay>(std::move(path)); }

} // namespace slangsim::frames
