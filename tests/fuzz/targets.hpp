#pragma once

#include <string>
#include <string_view>

namespace tercafs::test {

/// Feeds bytes to one parser (deck, format, model, table or tape), and uses what it accepts. A refusal is
/// fine. Anything else that is thrown is a fault.
void exercise_parser(std::string_view parser, const std::string& bytes);

}  // namespace tercafs::test
