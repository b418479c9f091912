#include "support/numbers.hpp"

#include <algorithm>
#include <limits>
#include <utility>

namespace lcp {
namespace {

constexpr std::size_t most_codes = 256;

}  // namespace

Numbers Numbers::coded() { return repeated(0, 1); }

Numbers Numbers::repeated(std::size_t count, double value) {
  Numbers numbers({value});
  numbers.codes_.resize(count);
  numbers.is_coded_ = true;
  numbers.recent_.resize(std::size_t{1} << bits_of_hash);
  return numbers;
}

Numbers Numbers::empty_like() const {
  if (!is_coded_) return {};
  Numbers numbers = coded();
  numbers.values_ = values_;
  return numbers;
}

double Numbers::least() const {
  double least = std::numeric_limits<double>::infinity();
  for (const Index place : indices_of(*this)) least = std::min(least, (*this)[place]);
  return least;
}

double Numbers::most() const {
  double most = 0;
  for (const Index place : indices_of(*this)) most = std::max(most, (*this)[place]);
  return most;
}

std::vector<double> Numbers::expanded() const {
  if (!is_coded_) return values_;
  std::vector<double> values;
  values.reserve(codes_.capacity());
  for (const Code code : codes_) values.push_back(values_[index_of(code)]);
  return values;
}

void Numbers::reserve(std::size_t count) { is_coded_ ? codes_.reserve(count) : values_.reserve(count); }

std::vector<double>& Numbers::edit() {
  if (is_coded_) *this = Numbers(expanded());
  return values_;
}

void Numbers::append(const Numbers& source, IndexRange places) {
  if (is_coded_) {
    codes_.insert(codes_.end(), source.codes_.begin() + places.first, source.codes_.begin() + places.last);
  } else {
    for (const Index place : places) values_.push_back(source[place]);
  }
}

void Numbers::push_unfamiliar(double value) {
  const auto code = static_cast<std::size_t>(std::find(values_.begin(), values_.end(), value) - values_.begin());
  if (code == most_codes) return edit().push_back(value);
  if (code == values_.size()) values_.push_back(value);
  codes_.push_back(recent_[hash(value)] = static_cast<Code>(code));
}

}  // namespace lcp
