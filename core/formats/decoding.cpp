#include "formats/decoding.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace lcp {
namespace {

std::string from_utf16(std::string_view bytes, bool big_endian) {
  const auto unit_at = [&](std::size_t position) -> char32_t {
    if (position + 1 >= bytes.size())
      throw InputError({"The file is UTF-16 text that ends in the middle of a character."});
    const auto first = static_cast<unsigned char>(bytes[position]);
    const auto second = static_cast<unsigned char>(bytes[position + 1]);
    return big_endian ? first * 256U + second : second * 256U + first;
  };
  std::string text;
  for (std::size_t position = 0; position < bytes.size(); position += 2) {
    char32_t code_point = unit_at(position);
    if (code_point >= 0xD800 && code_point < 0xE000) {
      const char32_t low = unit_at(position += 2);
      if (code_point >= 0xDC00 || low < 0xDC00 || low >= 0xE000) {
        throw InputError(
            {"The file is UTF-16 text with a broken character.", place_in(text, text.size(), text.size(), "")});
      }
      code_point = 0x10000 + ((code_point - 0xD800) << 10U) + (low - 0xDC00);
    }
    append_utf8(text, code_point);
  }
  return text;
}

std::string from_windows_1252(std::string_view bytes) {
  constexpr std::u32string_view from_0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  std::string text;
  for (const char byte : bytes) {
    const auto code = static_cast<unsigned char>(byte);
    append_utf8(text, code >= 0x80 && code < 0xA0 ? from_0x80[code - 0x80] : code);
  }
  return text;
}

}  // namespace

std::string decode_text(std::string_view bytes, Warnings& warnings) {
  using namespace std::string_view_literals;
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
    throw InputError({"The file is UTF-32 text. Save it as UTF-8."});
  }
  if (bytes.starts_with("\xFF\xFE")) return from_utf16(bytes.substr(2), false);
  if (bytes.starts_with("\xFE\xFF")) return from_utf16(bytes.substr(2), true);
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) return from_utf16(bytes, bytes[0] == 0);
  if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  if (is_utf8(bytes)) return std::string(bytes);
  warnings.push_back(
      {"The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8."});
  return from_windows_1252(bytes);
}

}  // namespace lcp
