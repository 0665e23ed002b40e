// Compiles and links only while everything that a release declared can be used as it could then. Each line of
// the list is a call or a type, so added default arguments, members and enumerators do no harm.
#include <cstddef>
#include <initializer_list>
#include <type_traits>

namespace tercafs::released {

/// Keeps each use in the object file, for the linker to resolve, even after a call that does not return.
volatile bool never = false;
#define USE(...) \
  if (never) static_cast<void>(__VA_ARGS__)

template <class A, class B>
constexpr bool same = std::is_same_v<A, B>;

/// Any value of a type.
template <class T>
T a() {
  return reinterpret_cast<T (*)()>(never)();
}

template <class Expected, class Found>
void is(Found&&) {
  static_assert(same<std::remove_cvref_t<Expected>, std::remove_cvref_t<Found>>);
  static_assert(!std::is_lvalue_reference_v<Expected> || std::is_convertible_v<Found, Expected>);
}

template <class Enum>
constexpr bool in_order(std::initializer_list<Enum> values) {
  std::size_t place = 0;
  for (const Enum value : values)
    if (static_cast<std::size_t>(value) != place++) return false;
  return true;
}

}  // namespace tercafs::released

#include "released-1.0.0.inc"
#include "released-9934906.inc"

int main() {}
