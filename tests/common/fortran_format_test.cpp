#include "common/deck/fortran_format.hpp"

#include "common/deck/reader.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

std::vector<double> read_record(const std::string& format, const Strings& cards, std::size_t count) {
  std::vector<double> values;
  for (const FixedField& field : FortranFormat(format).layout(count)) {
    const std::string& card = cards.at(field.card);
    values.push_back(
        read_fixed_field(card.substr(std::min(card.size(), field.column), field.width), field).value());
  }
  return values;
}

}  // namespace

TEST_CASE("fixed fields follow FORTRAN IV") {
  CHECK(read_record("(4F7.2)", {"  12 45  2.3+2    500"}, 4) == std::vector{120.45, 230.0, 5.0, 0.0});
  CHECK(read_record("(BN,F7.2)", {"  12 45"}, 1) == std::vector{12.45});
  CHECK_THAT(parse_deck("FORMAT (F7.2)\nVA\n  12 45", "x").warnings.at(0),
             Contains("blanks after a digit are zeros"));
}

TEST_CASE("fixed fields agree with gfortran") {
  if (!have_program("gfortran")) return;
  struct Case {
    std::string format;
    Strings cards;
    std::size_t count;
  };
  const std::vector<Case> cases{{"4F7.2", {"  12 45  2.3+2    500"}, 4},
                                {"BN,3F7.2", {"  12 4512     1 E 2  "}, 3},
                                {"3F7.2", {"12     -  1.5 +.5    "}, 3},
                                {"2E10.3,D10.1", {"    125E-2    1.5D+3     15-02"}, 3},
                                {"F5.1,2(2X,F4.0)", {"  123xx  45xx 6 7", "xx   8xx9.25"}, 5},
                                {"2G8.2/F3.0", {"     314   2.5E1", "7"}, 3},
                                {"2(F3.1,2(1X,F2.0))", {"123 45 67890 12 34"}, 6},
                                {"2F6.3", {"1", "     1  1E+1"}, 4}};
  const Sandbox box;
  std::string program = "real(8) v(9)\ninteger n(3)\n";
  std::string input;
  std::vector<double> ours;
  // gfortran pads a short card with blanks that BZ leaves alone, so the cards are given their 80 columns.
  const auto add = [&](const Case& test, const char* array) {
    program += fmt::format("read(*,'(BZ,{0})') {1}(1:{2})\nprint '(ES26.17)', real({1}(1:{2}),8)\n",
                           test.format, array, test.count);
    for (const auto& card : test.cards) input += fmt::format("{:<80}\n", card);
    for (const double value : read_record("(" + test.format + ")", test.cards, test.count))
      ours.push_back(value);
  };
  for (const Case& test : cases) add(test, "v");
  add({"3I4", {"  1212   -3 "}, 3}, "n");
  box.write("peer.f90", program + "end\n");
  box.write("cards", input);
  const std::string printed = box.ok("gfortran peer.f90 -o peer && ./peer < cards");
  std::vector<double> theirs;
  for (const auto word : words(printed, " \n")) theirs.push_back(parse_number(word).value());
  CHECK(ours == theirs);
}

}  // namespace tercafs::test
