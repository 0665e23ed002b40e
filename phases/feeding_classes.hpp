#pragma once

#include <cstddef>

// The carnivores' classes come first in a deck, in pairs: fed, then underfed.
namespace tercafs {

constexpr std::size_t fed_class(std::size_t carnivore) { return 2 * carnivore; }
constexpr std::size_t underfed_class(std::size_t carnivore) { return 2 * carnivore + 1; }
constexpr std::size_t carnivore_of(std::size_t c) { return c / 2; }
/// The underfed for the fed, and the fed for the underfed. It also holds for the hunters of a Hunt.
constexpr std::size_t other_class(std::size_t c) { return c ^ 1U; }

}  // namespace tercafs
