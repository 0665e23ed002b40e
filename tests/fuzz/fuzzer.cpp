#include <cstdint>
#include <cstdlib>

#include "tests/fuzz/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const parser = std::getenv("PARSER");
  tercafs::test::exercise_parser(parser == nullptr ? "deck" : parser, {data, data + size});
  return 0;
}
