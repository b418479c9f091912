#include "formats/maps/pgm_reader.hpp"

#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

constexpr std::string_view pgm_spaces = " \t\r\n\v\f";

/// Empty at the end.
std::string_view take_pgm_word(std::string_view& rest) {
  while (!rest.empty() && (rest[0] == '#' || pgm_spaces.find(rest[0]) != std::string_view::npos))
    rest.remove_prefix(rest[0] == '#' ? std::min(rest.find_first_of("\r\n"), rest.size()) : 1);
  const std::string_view word = rest.substr(0, rest.find_first_of(" \t\r\n\v\f#"));
  rest.remove_prefix(word.size());
  return word;
}

}  // namespace

bool looks_like_pgm(std::string_view bytes) {
  return (bytes.starts_with("P5") || bytes.starts_with("P2")) && take_pgm_word(bytes).size() == 2;
}

GreyPicture read_pgm(std::string_view bytes, const std::string& path) {
  const auto fail = [&](const std::string& message) { throw InputError({message, {path}}); };
  const auto take_number = [&](const std::string& what, std::uint64_t least, std::uint64_t most) {
    const std::string_view word = take_pgm_word(bytes);
    const std::optional<std::uint64_t> number = read_whole_number(word);
    if (word.empty()) fail("The picture ends too soon. Was it cut off?");
    if (!number || *number < least || *number > most) {
      fail(what + " must be a whole number from " + std::to_string(least) + " to " + std::to_string(most) + ", not " +
           in_quotes(word) + ".");
    }
    return *number;
  };
  const bool is_plain = take_pgm_word(bytes) == "P2";
  const std::uint64_t width = take_number("The picture's width", 1, limit::highest_limit);
  const std::uint64_t height = take_number("The picture's height", 1, limit::highest_limit);
  if (width * height > limit::picture_pixels) {
    throw LimitError({"A picture may have at most " + format_count(limit::picture_pixels) + " pixels, but this has " +
                          std::to_string(width) + " by " + std::to_string(height) + ".",
                      {path}});
  }
  constexpr std::uint64_t whitest = 65535;
  GreyPicture picture{static_cast<std::size_t>(width), static_cast<std::size_t>(height),
                      static_cast<std::uint32_t>(take_number("The value of white", 1, whitest))};
  const std::size_t count = picture.width * picture.height;
  const std::size_t bytes_per_pixel = is_plain || picture.white > 255 ? 2 : 1;
  if (bytes.size() < count * bytes_per_pixel + (is_plain ? 0 : 1)) fail("The picture ends too soon. Was it cut off?");
  // One space ends the header. A binary file that went through a change of line endings has two, and shifted pixels.
  const bool has_two = bytes.starts_with("\r\n") && bytes.size() > count * bytes_per_pixel + 1;
  if (!is_plain && has_two && bytes.size() > count * bytes_per_pixel + 2)
    fail("The picture has more bytes than pixels. Were its line endings changed, as if it were text?");
  if (!is_plain) bytes.remove_prefix(has_two ? 2 : 1);
  picture.pixels.reserve(count);
  const std::string what = "A pixel";
  for (std::size_t pixel = 0; pixel < count; ++pixel) {
    const auto byte = [&](std::size_t place) -> std::uint64_t { return static_cast<unsigned char>(bytes[place]); };
    const std::uint64_t value = is_plain               ? take_number(what, 0, picture.white)
                                : bytes_per_pixel == 1 ? byte(pixel)
                                                       : 256 * byte(2 * pixel) + byte(2 * pixel + 1);
    if (value > picture.white)
      fail("A pixel is " + std::to_string(value) + ", but white is " + std::to_string(picture.white) + ".");
    picture.pixels.push_back(static_cast<std::uint16_t>(value));
  }
  return picture;
}

}  // namespace lcp
