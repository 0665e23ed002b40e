#include "comparison/language/equations.hpp"

#include "comparison/language/model_file.hpp"
#include "tests/support/support.hpp"

namespace tercafs::test {
namespace {

Strings shown_equations(const std::string& text) {
  Strings lines;
  for (const auto& [left, right] : equations_of(parse_model(text, "m.ode")))
    lines.push_back(left.empty() ? right : fmt::format("{} := {}", left, right));
  return lines;
}

}  // namespace

TEST_CASE("Reactions are shown as summed rates, with brackets only where they matter", "[equations]") {
  CHECK(shown_equations("par a=1, b=1\nx -> 2 x ; a*x + b\nx + y -> 2 y ; b*x*y\nz -> z ; 1\n") ==
        Strings{"dx/dt := a*x + b - b*x*y", "dy/dt := b*x*y", "dz/dt := 0"});
  CHECK(shown_equations("par a=1\n2 x -> ; a*x + 1\n-> x ; x<1\n-> x ; -a + 2\nx -> ; max(x - 1, 0)/a\n") ==
        Strings{"dx/dt := -2*(a*x + 1) + (x<1) + (-a + 2) - max(x - 1, 0)/a"});
}

TEST_CASE("Other lines are shown as written, the rates first and arrays unexpanded", "[equations]") {
  CHECK(shown_equations(
            "f(u)=2*u # twice\nx[1..3]'=-f(x[j]) \\\n + 1\nglobal 1 t-1 {x1=0}\naux s=x1\ndone\n%\n") ==
        Strings{"dx[1..3]/dt := -f(x[j]) + 1", "f(u) := 2*u", "global 1 t-1 {x1=0}", "aux s := x1"});
  CHECK(shown_equations("%[1..2]\nk[j]=2\nn[j](t+1)=k[j]\n%\n") ==
        Strings{"%[1..2]", "k[j] := 2", "n[j](t+1) := k[j]", "%"});
  CHECK(shown_equations("n[1..3] -> ; n[j]\n") == Strings{"n[1..3] -> ; n[j]"});
}

TEST_CASE("A model's opening comments leave out its title and its labels", "[equations]") {
  const Model model =
      parse_model("# Decay\n# Source: none\n# Labels: x=mass\n# Slow.\nx'=-x\n# Later\n", "m.ode");
  CHECK(opening_comments(model) == Strings{"Source: none", "Slow."});
}

}  // namespace tercafs::test
