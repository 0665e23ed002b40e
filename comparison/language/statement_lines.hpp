#pragma once

#include <functional>

#include "comparison/language/arrays.hpp"

namespace tercafs {

/// XPPAUT knows a keyword by its first letters.
bool means_keyword(const Token& token, std::string_view keyword);
/// Whether a statement starts with a keyword, and not with a name that it defines or a reaction.
bool starts_with_keyword(const Tokens& tokens);
/// Whether it is the line that ends the file.
bool is_done(const Tokens& tokens);

/// Passes each statement before `done` to `use`, with arrays written out. Comments are left out, and so are
/// the lines that only XPPAUT's menus use. A StatementFault gives up that line.
void for_each_statement(Source& source, ArrayExpander& arrays, const std::function<void(Tokens)>& use);

}  // namespace tercafs
