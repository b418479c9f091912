#pragma once

#include <cstdint>
#include <vector>

#include "support/index.hpp"
#include "support/prefetch.hpp"

namespace lcp {

/// A list of doubles. A world has few distinct probabilities and costs, so a list that is `coded` keeps those in a
/// table and one byte for each entry, for as long as 256 are enough.
class Numbers {
 public:
  Numbers() = default;
  explicit Numbers(std::vector<double> values) : values_(std::move(values)) {}
  static Numbers coded();
  /// It is coded.
  static Numbers repeated(std::size_t count, double value);
  /// An empty list to which `append` can copy from this one.
  Numbers empty_like() const;

  double operator[](std::size_t place) const { return values_[is_coded_ ? index_of(codes_[place]) : place]; }
  std::size_t size() const { return is_coded_ ? codes_.size() : values_.size(); }
  double back() const { return (*this)[size() - 1]; }
  /// Infinity, or 0, if there are none.
  double least() const;
  double most() const;
  std::vector<double> expanded() const;
  /// Has the processor fetch an entry.
  void expect(std::size_t place) const {
    prefetch(is_coded_ ? static_cast<const void*>(codes_.data() + place) : values_.data() + place);
  }
  /// Only of a list that is not coded.
  const double* data() const { return values_.data(); }

  void reserve(std::size_t count);
  void push_back(double value) {
    if (!is_coded_) return values_.push_back(value);
    const Code code = recent_[hash(value)];
    values_[index_of(code)] == value ? codes_.push_back(code) : push_unfamiliar(value);
  }
  /// This list must have begun as `source.empty_like()`.
  void append(const Numbers& source, IndexRange places);
  /// The list to change at will. It is then no longer coded.
  std::vector<double>& edit();

 private:
  /// Not a plain byte: after writing one of those, a compiler must read all else from memory again.
  enum class Code : std::uint8_t {};

  static constexpr unsigned bits_of_hash = 10;

  static std::size_t hash(double value) {
    return static_cast<std::size_t>((__builtin_bit_cast(std::uint64_t, value) * 0x9E3779B97F4A7C15ULL) >>
                                    (64 - bits_of_hash));
  }
  void push_unfamiliar(double value);

  bool is_coded_ = false;
  std::vector<double> values_;
  std::vector<Code> codes_;
  std::vector<Code> recent_;  ///< By hash of a value, the code that was last found.
};

/// Appends to a list from another, in as few stretches as it can. See `Numbers::append`.
class NumberCopier {
 public:
  /// It makes `copy` an empty list like `source`.
  NumberCopier(const Numbers& source, Numbers& copy) : source_(source), copy_(copy = source.empty_like()) {}

  void append(IndexRange places) {
    if (places.first != pending_.last) {
      flush();
      pending_.first = places.first;
    }
    pending_.last = places.last;
  }
  void push_back(double value) {
    flush();
    copy_.push_back(value);
  }
  /// Until then, the copy may lack its end.
  void flush() {
    copy_.append(source_, pending_);
    pending_.first = pending_.last;
  }

 private:
  const Numbers& source_;
  Numbers& copy_;
  IndexRange pending_ = {0, 0};
};

}  // namespace lcp
