#pragma once

#include <string>
#include <string_view>

namespace tercafs {

/// A JSON string of valid UTF-8, from any bytes. It has no character that could end an HTML element.
std::string json_text(std::string_view bytes);
/// Reads back exactly. JSON has no infinity, so a value that is not finite is null.
std::string json_number(double value);

}  // namespace tercafs
