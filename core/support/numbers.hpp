#pragma once

#include <cstdint>
#include <vector>

#include "support/index.hpp"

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

  double operator[](std::size_t place) const { return values_[is_coded_ ? codes_[place] : place]; }
  std::size_t size() const { return is_coded_ ? codes_.size() : values_.size(); }
  double back() const { return (*this)[size() - 1]; }
  /// Infinity, or 0, if there are none.
  double least() const;
  double most() const;
  std::vector<double> expanded() const;
  /// Only of a list that is not coded.
  const double* data() const { return values_.data(); }

  void reserve(std::size_t count);
  void push_back(double value) { is_coded_ ? push_coded(value) : values_.push_back(value); }
  /// This list must have begun as `source.empty_like()`.
  void append(const Numbers& source, IndexRange places) {
    if (is_coded_) {
      for (const Index place : places) codes_.push_back(source.codes_[place]);
    } else {
      for (const Index place : places) values_.push_back(source[place]);
    }
  }
  /// The list to change at will. It is then no longer coded.
  std::vector<double>& edit();

 private:
  void push_coded(double value);

  bool is_coded_ = false;
  std::vector<double> values_;
  std::vector<std::uint8_t> codes_;
  std::vector<std::uint8_t> recent_;  ///< By hash of a value, the code that was last found.
};

}  // namespace lcp
