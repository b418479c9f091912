#pragma once

#include <bit>
#include <cstdint>
#include <initializer_list>
#include <vector>

#include "support/index.hpp"

namespace lcp {

/// A bit for each state, choice or transition. `std::vector<bool>` finds a bit by signed division in GCC's library,
/// which slows every pass over an MDP.
class Mask {
 public:
  class Bit {
   public:
    Bit(std::uint64_t& word, std::uint64_t bit) : word_(word), bit_(bit) {}
    Bit(const Bit&) = default;

    operator bool() const { return (word_ & bit_) != 0; }  // NOLINT(google-explicit-constructor)
    Bit& operator=(bool value) {
      word_ = value ? word_ | bit_ : word_ & ~bit_;
      return *this;
    }
    Bit& operator=(const Bit& other) { return *this = static_cast<bool>(other); }  // NOLINT(cert-oop54-cpp)

   private:
    std::uint64_t& word_;
    std::uint64_t bit_;
  };

  Mask() = default;
  explicit Mask(std::size_t size, bool value = false) { resize(size, value); }
  Mask(std::initializer_list<bool> values) {
    for (const bool value : values) push_back(value);
  }

  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  bool operator[](std::size_t place) const { return (words_[place / word_size] & bit_at(place)) != 0; }
  Bit operator[](std::size_t place) { return {words_[place / word_size], bit_at(place)}; }
  bool operator==(const Mask&) const = default;

  bool any() const { return any_in({0, static_cast<Index>(size_)}); }
  bool any_in(IndexRange places) const {
    for (std::size_t place = places.first; place < places.last; place += word_size - place % word_size) {
      if (const std::uint64_t rest = words_[place / word_size] >> (place % word_size); rest != 0)
        return place + static_cast<std::size_t>(std::countr_zero(rest)) < places.last;
    }
    return false;
  }
  bool all() const { return *this == Mask(size_, true); }

  void push_back(bool value) {
    if (size_ % word_size == 0) words_.push_back(0);
    (*this)[size_++] = value;
  }
  void resize(std::size_t size, bool value = false) {
    if (value && size_ % word_size != 0) words_.back() |= ~(bit_at(size_) - 1);
    words_.resize((size + word_size - 1) / word_size, value ? ~std::uint64_t{0} : 0);
    size_ = size;
    clear_spare_bits();
  }
  /// Clears the bits that a mask of the same size has set.
  void remove(const Mask& other) {
    for (const Index word : indices_of(words_)) words_[word] &= ~other.words_[word];
  }
  void flip() {
    for (std::uint64_t& word : words_) word = ~word;
    clear_spare_bits();
  }

 private:
  static constexpr std::size_t word_size = 64;

  static std::uint64_t bit_at(std::size_t place) { return std::uint64_t{1} << (place % word_size); }
  void clear_spare_bits() {
    if (size_ % word_size != 0) words_.back() &= bit_at(size_) - 1;
  }

  std::vector<std::uint64_t> words_;
  std::size_t size_ = 0;
};

}  // namespace lcp
