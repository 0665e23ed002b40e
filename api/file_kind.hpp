#pragma once

#include "common/io/input_files.hpp"

// What an operand is, where a command takes more than one kind of file.
namespace tercafs::api {

/// Whether a model or a deck is a deck: `1970`, or a file with no sign of an equation.
bool names_deck(InputFiles& files, const std::string& operand);
/// Whether a deck or a table is a table. A file of unclear name is a deck if it reads as one, or if it is not
/// likely to be a table and does not read as one either.
bool names_table(InputFiles& files, const std::string& operand, bool is_likely);

enum class FileKind { deck, model, table };
/// Of a file that could be any of them.
FileKind kind_of_file(InputFiles& files, const std::string& name);

}  // namespace tercafs::api
