#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace lcp {

struct GreyPicture {
  std::size_t width = 0;
  std::size_t height = 0;
  std::uint32_t white = 255;
  std::vector<std::uint16_t> pixels = {};  ///< Row by row from the top.
};

bool looks_like_pgm(std::string_view bytes);

/// Reads Netpbm's grey format, binary (P5) or plain (P2). The size is checked before any pixel is read. Throws
/// `InputError` or `LimitError` about `path`.
GreyPicture read_pgm(std::string_view bytes, const std::string& path);

}  // namespace lcp
