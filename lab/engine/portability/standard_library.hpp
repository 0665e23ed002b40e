#pragma once

// What the project uses of C++20 and emscripten's libc++ lacks. The build puts this before every source.
#include <fast_float/fast_float.h>

#include <array>
#include <bit>
#include <charconv>
#include <cstdio>
#include <string_view>
#include <version>

#include "lab/engine/portability/ranges.hpp"

namespace std {

#ifndef __cpp_lib_bit_cast
template <class To, class From>
constexpr To bit_cast(const From& from) noexcept {
  return __builtin_bit_cast(To, from);
}
#endif

#if _LIBCPP_VERSION < 200000
inline from_chars_result from_chars(const char* first, const char* last, double& value) {
  const auto [end, error] = fast_float::from_chars(first, last, value);
  // Old versions of fast_float round a number that is too small to 0, where the standard refuses it.
  const string_view text(first, static_cast<size_t>(end - first));
  const bool vanished =
      error == errc{} && value == 0 && text.find_first_of("123456789") < text.find_first_of("eE");
  return {end, vanished ? errc::result_out_of_range : error};
}
#endif

#if _LIBCPP_VERSION < 14000
/// Only for chars_format::general.
inline to_chars_result to_chars(char* first, char* last, double value, chars_format /*format*/,
                                int precision) {
  array<char, 64> text{};
  const int size = snprintf(text.data(), text.size(), "%.*g", precision, value);
  if (size > last - first) return {last, errc::value_too_large};
  return {copy_n(text.data(), size, first), errc{}};
}
#endif

}  // namespace std
