#pragma once

#include "api/save.hpp"

namespace tercafs::cli {

/// To standard error, after whatever has been printed so far.
void print_message(const std::string& line);
/// The title, the main numbers and the notes.
void print_summary(const Report& report);
void print_written(const api::Saved& saved, bool has_page);
void print_json(const api::Result& result, std::string_view error);

}  // namespace tercafs::cli
