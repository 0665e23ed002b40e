#include "comparison/engine/calculus.hpp"
#include "comparison/language/table_ends.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

using Numbers = std::vector<double>;

/// At the model's own values. `later` holds t, the delays and the draws.
Numbers computed(const Model& model, const Nodes& nodes, const Numbers& later = {}) {
  Numbers inputs = model.values;
  inputs.insert(inputs.end(), later.begin(), later.end());
  inputs.resize(model.input_count());
  Evaluator evaluator(model.graph, inputs.size(), nodes);
  const auto& values = evaluator(inputs);
  return {values.begin(), values.end()};
}

Numbers first_rates(const std::string& text) {
  const Model model = model_from(text);
  return computed(model, model.rates);
}

std::string warnings_of(const std::string& text) { return join(model_from(text).warnings, "\n"); }

Model with_table(const std::string& line, const std::string& file) {
  return parse_model(line + "\nx'=f(t)", "m.ode", [&](const std::string&) { return file; });
}

double rate_at(const Model& model, double t) { return computed(model, model.rates, {t})[0]; }

}  // namespace

TEST_CASE("an event's assignments follow XPPAUT's order", "[language]") {
  // XPPAUT 6.11 gives these values.
  const Model model = model_from(
      "x'=0\ny'=0\nz'=0\npar p=7\nk=2*x\ninit x=1,y=2\nglobal -1 {t-.7} {x=y;y=x+1;p=3;z=k+p;x=x+5;}");
  REQUIRE(model.events.size() == 1);
  CHECK(model.events[0].direction == -1);
  CHECK(computed(model, {model.events[0].condition}) == Numbers{-0.7});

  Numbers after = model.values;
  for (const auto& assignment : model.events[0].assignments)
    after[assignment.first] = computed(model, {assignment.second})[0];
  CHECK(after == Numbers{7, 3, 9, 3});
  CHECK_THAT(join(model.warnings), Contains("k still has its value") && Contains("p still has its value"));
}

TEST_CASE("delays are shared, and come before draws among the inputs", "[language]") {
  const Model model = model_from(
      "par tau=2\nwiener w,unused\nf(u)=delay(y,u)\nx'=w+10*delay(x,tau)+delay(X,tau)\n"
      "y'=f(3)+del_shft(x,1,3)+delay(y,0)\ny(0)=0");
  REQUIRE(model.delays.size() == 2);
  CHECK(model.draws == std::vector{Draw::wiener});
  CHECK(computed(model, {model.delays[0].lag, model.delays[1].lag}) == Numbers{2, 3});
  CHECK(computed(model, model.rates, {0, 1, 100, 0.5}) == Numbers{11.5, 200});
}

TEST_CASE("each use of ran or normal is a draw, and a named quantity is one use", "[language]") {
  const Model model = model_from("k=ran(4)\nf(u)=normal(u,2)\nx(t+1)=k-k\ny(t+1)=f(1)-f(1)+k");
  CHECK(model.draws == std::vector{Draw::uniform, Draw::normal, Draw::normal});
  CHECK(computed(model, model.rates, {0, 0.25, 3, 1}) == Numbers{0, 5});
  CHECK(model.warnings.empty());
}

TEST_CASE("histories come from x(0) lines, and a plain one follows the start", "[language]") {
  Model model = model_from("a'=delay(a,1)\nb'=0\nc'=0\nd'=0\na(0)=2\nb(0)=1+t\ninit c=5\nd(0)=1\ninit d=1.5");
  CHECK(model.values == Numbers{2, 1, 5, 1.5});
  CHECK(model.warnings.empty());
  model.set("a", 3);
  CHECK(computed(model, model.histories, {-4}) == Numbers{3, -3, 0, 1});
}

TEST_CASE("arrays, sums and shifts are written out", "[language]") {
  const auto [text, rates] = GENERATE(table<std::string, Numbers>(
      {{"x[1..3]'=[j]*[j-2]", {-1, 0, 3}},
       {"dx[1..2]/dt=x[j+1]\nx3'=x[1]\ninit x[1..2]=[j*2], x3=9", {4, 9, 2}},
       {"number n=3\nx[0..n-1]'=x[mod(j+1,n)]\nx[0..n-1](0)=[j]+1", {2, 3, 1}},
       {"%[1..2]\nx[j]'=[j]\ny[j]_a'=-[j]\n%\n% a remark [see below]", {1, -1, 2, -2}},
       {"init n[1..3]=10\nn[1..2] -> n[j+1] ; [j]*n[j]", {-10, -10, 20}},
       {"par a[1..3]=[j], b=7\nx'=sum(0,2)of(i'*shift(a1,i'))+sum(3,1)of(1)", {8}},
       {"x'=sum(1,2)of(sum(1,i')of(i'))^2", {16}},
       {"k[1..2]=[j]+1\nf(n)=shift(k1,n-5)\nx'=f(6)", {3}},
       {"init n2=5\nn[1..2] -> ; 0\n-> n2 ; shift(n1,1)", {0, 5}},
       {"x[1..2]'=x[j]*a[j]+b\npar a[1..2]=[j]; b=1\ninit x[1..2]=1 x[2..2]=3", {2, 7}},
       {"par a=2; b=inf;\nx'=min(a,b)+exp(-inf);\nb x-x'\nbdry x\nset big {a=3}\n@ total=1;", {2}},
       {"par delay=2, sum=3, inf=4, table=5\nran(u)=u\nx'=delay*sum+inf+ran(table)", {15}}}));
  CAPTURE(text);
  CHECK(first_rates(text) == rates);
}

TEST_CASE("a model may have thousands of variables", "[language]") {
  const Numbers rates = first_rates("x0'=0\nx[1..4999]'=x[j]-x[j-1]\ninit x[0..4999]=[j*2]");
  CHECK(std::ranges::count(rates, 2) == 4999);
}

TEST_CASE("options and only lines reach the model", "[language]") {
  const Model model =
      model_from("x[1..3]'=0\naux P.E=1\nonly t,X[2..3],p.e\n@ dtmax=.5, trans=3, meth=cvode");
  CHECK(model.only == Strings{"x2", "x3", "P.E"});
  CHECK(model.max_step == 0.5);
  CHECK(model.first_row == 3);
  CHECK(!model.method);
  CHECK(model.warnings.empty());
  CHECK(model_from("x'=0\n@ meth=stiff").method == Method::stiff);
  CHECK(model_from("x'=0\n@ meth=adaptive").warnings.empty());
}

TEST_CASE("XPPAUT's tables give its values, within their ends and beyond", "[language]") {
  const Model model =
      GENERATE(with_table("table f % 3 0 2 t*t+1", ""), with_table("table f f.tab", "3\n0\n2\n1\n2\n5\n"));
  const auto [t, value] = GENERATE(table<double, double>({{-1, 0}, {0.5, 1.5}, {2, 5}, {2.5, 6.5}, {5, 14}}));
  CHECK(rate_at(model, t) == near(value));
}

TEST_CASE("a formula's table follows the parameters, and a step table holds its values", "[language]") {
  Model model = with_table("par a=1\ng(u)=a*t*u\ntabular f % 3 -2 2 g(t)", "");
  model.set("a", 3);
  CHECK(rate_at(model, 1) == near(6));
  CHECK(rate_at(with_table("table f f.tab", "i3\n0\n2\n1\n2\n5\n"), 1.9) == 2);
}

TEST_CASE("a table is read from columns in any order, and across gaps", "[language]") {
  const std::string file = "site;Rain [mm];day\na;3,5;4\na;;2\na;1,5;0\na;3,5;4\n";
  const std::string line = "table f \"my data.csv\" x=day, y=\"Rain [mm]\"";
  const Model model = with_table(line, file);
  CHECK(rate_at(model, 1) == 2);
  CHECK(rate_at(model, 9) == 3.5);
  CHECK_THAT(join(model.warnings), Contains("passes over 1 row"));
  CHECK(rate_at(with_table(line + " steps", file), 3) == 1.5);
  CHECK(model.text != with_table(line, replace_all(file, "1,5", "1,6")).text);

  CHECK(table_warnings(model, 0, 4).empty());
  CHECK_THAT(join(table_warnings(model, 0, 5)),
             Contains("covers 0 to 4") && Contains("keeps its end values"));
}

TEST_CASE("a table's file is found beside the model", "[language]") {
  const Sandbox box;
  box.write("m.ode", "table f f-1.csv\nx'=f(t)");
  box.write("f-1.csv", "0 1\n2 5\n");
  CHECK(rate_at(load_model(box.path / "m.ode"), 1) == 3);
}

TEST_CASE("a faulty table is named", "[language]") {
  const auto [file, message] =
      GENERATE(table<std::string, std::string>({{"t,f\n0,1\n0,2\n", "two values at 0"},
                                                {"t,a,b\n0,1,2\n1,2,3\n", "which columns"},
                                                {"t,f\n0,1\n", "at least two rows"},
                                                {"3\n0\n2\n1\n2\n", "a count of 3"},
                                                {"s2\n0\n1\n1\n2\n", "spline"}}));
  CHECK_THAT(refusal([bytes = file] { with_table("table f f.csv", bytes); }),
             Contains("m.ode:1:9:") && Contains(message));
}

TEST_CASE("what XPPAUT reads otherwise draws a warning", "[language]") {
  const auto [text, message] =
      GENERATE(table<std::string, std::string>({{"x'=(t>=0)&(t<5)*3", "XPPAUT gives 3, not 1"},
                                                {"x'=-x+(t>=0)&(t<5)", "XPPAUT reads (-x)+((t>=0)&(t<5))"},
                                                {"x'=(t>=0)|(t<5)-x", "XPPAUT reads ((t>=0)|(t<5))-x"},
                                                {"x'=-x<0", "XPPAUT reads -(x<0)"},
                                                {"x'=x>2^2", "XPPAUT reads (x>2)^2"},
                                                {"x'=2*x<4", "XPPAUT reads 2*(x<4)"},
                                                {"x'=not(x)<3\ninit x=2", "XPPAUT gives 0, not 1"},
                                                {"x'=a\na=b\nb=x", "2:3: warning: XPPAUT computes b after a"},
                                                {"x'=x0\n!x0=x", "once, at the start"},
                                                {"x'=1\nx(0)=2*3", "XPPAUT would start it at 2"},
                                                {"x'=delay(x,1)\nx(0)=exp(t)", "XPPAUT would start it at 0"},
                                                {"x'=delay(x,1)\ninit x=1", "x is 0 before the start"},
                                                {"x'=1\nglobal 0 x-1 {x=0}", "exactly 0"},
                                                {"x'=ran(1)", "once a step"},
                                                {"x[1..2]'=[2*j]", "misread this index"}}));
  CHECK_THAT(warnings_of(text), Contains(message));
}

TEST_CASE("what XPPAUT reads alike draws no warning", "[language]") {
  CHECK(warnings_of(GENERATE("x'=x>1&x<2|t>3", "x'=2*((t>=0)&(t<5))", "x'=not(x)*3", "x'=x^2<4",
                             "x'=a\na=b\n!b=2", "x'=1\nglobal 0 t {x=1}", "x'=1\nx(0)=-2e3"))
            .empty());
}

TEST_CASE("each fault in an array, event or delay is named once", "[language]") {
  const auto [text, message] =
      GENERATE(table<std::string, std::string>({{"x[1..300]'=y[j]", "1:12: unknown name y1"},
                                                {"x[0..2]'=x[j-1]", "1:11: this would be x[-1]"},
                                                {"x[3..1]'=0", "runs upwards"},
                                                {"par n=3\nx[1..n]'=0", "number n=10"},
                                                {"x[1..3]'=x[j/2]", "whole number"},
                                                {"x[j]'=0", "only on a line with a range"},
                                                {"x[1..2]'=x[1..3]", "only one range"},
                                                {"%[1..2]\nx[j]'=0", "1:1: this block needs"},
                                                {"x[1..5001]'=0", "limits are 5000 variables"},
                                                {"x'=shift(x,1)", "1 places from x"},
                                                {"x'=shift(x,t)", "a shift whose distance can change"},
                                                {"x'=i'", "only in sum"},
                                                {"x'=delay(2*x,1)", "a delay of a formula"},
                                                {"x'=delay(x,delay(x,1))", "another delay"},
                                                {"x'=delay(x,-1)", "0 or more"},
                                                {"x'=delay(x,1)\nx(0)=x", "only on t and the parameters"},
                                                {"x'=1\nglobal x-1 {x=0}", "starts with its direction"},
                                                {"x'=1\nglobal 1 x==1 {x=0}", "an equality"},
                                                {"x'=1\nglobal 1 x {y=0}", "y is neither"},
                                                {"x'=1\nglobal 1 x {arret=1}", "'arret'"},
                                                {"x'=1\nonly y", "no column y"},
                                                {"x'=k\n!k=ran(1)", "only once"},
                                                {"x'=f(t)\ntable f % 3 0 1 x*t", "only on its own t"},
                                                {"x'=f(t)\ntable f % 3 0 1 ran(1)", "random numbers"},
                                                {"x'=f(t)\ntable f f.tab", "from a file"},
                                                {"x'=int[.5]{exp(-t)#x}", "integral equations"}}));
  CHECK_THAT(refusal([source = text] { model_from(source); }), Contains(message) && !Contains(" errors"));
}

}  // namespace tercafs::test
