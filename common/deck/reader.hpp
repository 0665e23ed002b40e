#pragma once

#include <filesystem>
#include <string>

#include "common/deck/deck.hpp"
#include "common/text.hpp"

namespace tercafs {

struct LoadedDeck {
  Deck deck{};
  Strings warnings{};
};

/// Reads a deck over the built-in one. Throws one InputError with every error, each with its card and a
/// caret.
LoadedDeck parse_deck(std::string bytes, const std::string& name);
LoadedDeck read_deck(const std::filesystem::path& path);

}  // namespace tercafs
