#include <numbers>

#include "comparison/engine/calculus.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

std::string repeated(const std::string& text, std::size_t count) {
  return replace_all(std::string(count, '?'), "?", text);
}

double rate_of(const std::string& text) {
  const Model model = model_from(text);
  return Evaluator(model.graph, model.input_count(), model.rates)(model.values)[0];
}

}  // namespace

TEST_CASE("expressions have their usual values") {
  const auto [formula, value] = GENERATE(table<std::string, double>({{"1+2*x-4/x", 5 - 4 / 3.0 + 2},
                                                                     {"-x^2", -9},
                                                                     {"2**x", 8},
                                                                     {"x^-1*6", 2},
                                                                     {"2^x^2", 64},
                                                                     {"10-x-2", 5},
                                                                     {"1.5e1+.5", 15.5},
                                                                     {"if(x>2&x<=3)then(7)else(8)", 7},
                                                                     {"(x==3)+(x!=3)+(x>=4|x<4)", 2},
                                                                     {"heav(x-3)+sign(-x)+not(x)", 0},
                                                                     {"mod(-x,5)+flr(x/2)+ceil(x/2)", 5},
                                                                     {"max(x,4)*min(x,4)", 12},
                                                                     {"LN(exp(X))+log10(100)", 5},
                                                                     {"atan2(x,x)*4", std::numbers::pi},
                                                                     {"pi", std::numbers::pi},
                                                                     {"2 × x – 1", 5},
                                                                     {"x+\\\n 1 # more", 4}}));
  CAPTURE(formula);
  CHECK(rate_of("init x=3\nx'=" + formula) == near(value));
}

TEST_CASE("every form of statement is read") {
  CHECK(rate_of("# title\n\" note\ndX/dt=f(x,k)+b+n\nf(u,v)=u*v\nk=a+1\n!b=2*a\np a = 2, c=1 e=0\nnumber "
                "n=10\nx(0)=3\n@ xp=x,total=5\nd\nnot read") == 23);
  const Model model = model_from("x(t+1)=y\ny(t+1)=x\naux both=x+y\ni x=1,y=2\n@ total=3");
  CHECK(run_of(model).values == std::vector<double>{1, 2, 3, 2, 1, 3, 1, 2, 3, 2, 1, 3});
  CHECK(rate_of("init p=4\n2 p -> q ; p\n0 -> 3 p ; 1") == -5);
  CHECK(rate_of("init x=1\nx'=" + repeated("x+", 20'000) + "x") == 20'001);
}

TEST_CASE("each fault of a model file is named with its line and column") {
  const auto [text, message] = GENERATE(table<std::string, std::string>(
      {{"x'=1+*2", "m.ode:1:6: expected a number"},
       {"x'=(1", "1:6: expected ')'"},
       {"par alpha=1\nx'=alpah*x", "2:4: unknown name alpah (did you mean alpha?)"},
       {"a=b\nb=a\nx'=a", "2:3: circular definition: a -> b -> a"},
       {"f(u)=f(u)\nx'=1", "circular"},
       {"x'=2x", "1:5: expected an operator"},
       {"x'=0,5*x", "decimals with a point"},
       {"par a=0,5\nx'=a", "decimals with a point"},
       {"x'=x(1-x)", "for a product"},
       {"x'=max(1)", "takes 2 arguments"},
       {"par r=1,R=2\nx'=r", "already defined"},
       {"x'=1\ninit y=2", "y is not a variable"},
       {"markov z 2\nx'=1", "'markov'"},
       {"x -> 2 x", "';' and then the rate"},
       {"x -> 1.5 x ; x", "whole numbers"},
       {"x'=1\ny(t+1)=1", "not both"},
       {"par a=1", "no equation"},
       {"x'=1\n@ dt=0", "dt must be above 0"},
       {"x'=1e999", "finite"},
       {"t'=1", "t is the time"},
       {"init x=-1\nx -> ; x", "0 or more"}}));
  CHECK_THAT(refusal([source = text] { model_from(source); }), Contains(message));
}

TEST_CASE("runaway nesting and expansion are refused") {
  CHECK_THAT(refusal([] { model_from("x'=" + repeated("(", 10'000) + "x" + repeated(")", 10'000)); }),
             Contains("m.ode:1:204:") && Contains("limit of 200"));
  CHECK_THAT(refusal([] { model_from("x'=" + repeated("-", 10'000) + "x"); }), Contains("limit of 200"));
  std::string doubling = "x'=f40(x)\nf0(u)=u\n";
  for (int i = 1; i <= 40; ++i) doubling += fmt::format("f{0}(u)=f{1}(u)+f{1}(u+1)\n", i, i - 1);
  CHECK_THAT(refusal([&] { model_from(doubling); }), Contains("larger than the limit"));
}

TEST_CASE("exact derivatives match central differences") {
  const std::string formula =
      GENERATE("x*x/(1+x)", "x^x", "2^x", "x^2.5", "sqrt(x)", "exp(-x)", "ln(x)", "log10(x)", "sin(x)*cos(x)",
               "tan(x)", "asin(x)-2*acos(x)", "atan(x)", "atan2(x,1-x)", "sinh(x)+cosh(2*x)", "tanh(x)",
               "erf(x)-erfc(x)", "lgamma(x)", "abs(-x)", "max(x,x*x)+min(x,x*x)*3", "mod(5*x,x*x)",
               "if(x>0)then(x*x)else(x)");
  CAPTURE(formula);
  Model model = model_from("init x=0.3\nx'=" + formula);
  const Nodes slope = derivatives(model.graph, model.rates, 0);
  Evaluator value(model.graph, 2, model.rates);
  const double above = value(std::array{0.3 + 1e-6})[0];
  CHECK(Evaluator(model.graph, 2, slope)(model.values)[0] ==
        near((above - value(std::array{0.3 - 1e-6})[0]) / 2e-6, 1e-7));
}

}  // namespace tercafs::test
