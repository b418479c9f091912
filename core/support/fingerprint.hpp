#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace lcp {

/// FNV-1a, going on from `hash`. Saved files hold its results, so it must never change.
constexpr std::uint64_t stable_hash(std::string_view text, std::uint64_t hash = 0xCBF29CE484222325ULL) {
  for (const char byte : text) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3ULL;
  return hash;
}

inline std::string as_hex(std::uint64_t hash) {
  std::string digits;
  for (int digit = 0; digit < 16; ++digit, hash >>= 4U) digits += std::string_view("0123456789abcdef")[hash & 15U];
  return digits;
}

inline std::string fingerprint(std::string_view text) { return as_hex(stable_hash(text)); }

}  // namespace lcp
