#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

constexpr std::size_t kComparedRows = 30;

struct ExampleRun {
  double row_spacing = 0;
  std::string xppaut_options{};
  double tolerance = 0;  ///< as a share of each column's size
  std::optional<Method> method{};
};

ExampleRun example_run(const Model& model) {
  // XPPAUT places events and reads the past less exactly than it steps, so it gets very short steps. The run
  // is long enough for them to matter.
  if (!model.delays.empty())
    return {.row_spacing = 1,
            .xppaut_options = "meth=rk4,dt=0.0001,nout=10000",
            .tolerance = 3e-4,
            .method = Method::rk45};
  if (!model.events.empty())
    return {.row_spacing = 7,
            .xppaut_options = "meth=rk4,dt=0.001,nout=7000",
            .tolerance = 1e-4,
            .method = Method::rk45};

  // Otherwise both take the file's steps, too few for chaos to show. Where we adapt, XPPAUT uses CVODE.
  const double dt = model.is_map ? 1 : model.dt.value_or(0.05);
  const Method method = model.method.value_or(model.exact_method());
  const bool adaptive = method == Method::rk45 || method == Method::stiff;
  return {
      .row_spacing = dt,
      .xppaut_options = fmt::format("dt={},nout=1{}", dt, adaptive ? ",meth=cvode,tol=1e-11,atol=1e-11" : ""),
      .tolerance = 1e-6};
}

/// Without what would make XPPAUT write other files or columns. The two programs have different random
/// numbers, so those become constants.
std::string comparable_text(const Sandbox& box, const fs::path& file) {
  return box.ok(fmt::format(R"(sed -E -e '/^d(one)?\s*$/I,$d' -e '/^set .*\\\s*$/N' -e '/^(set|only) /d' )"
                            R"(-e 's/^wiener (\S+)/par \1=0.3/' -e 's/\bran\(1\)/0.7/g' '{}')",
                            file.string())) +
         "\n@ trans=0\n";
}

void compare_with_xppaut(const Sandbox& box, const std::string& text) {
  const Model model = model_from(text);
  const ExampleRun run = example_run(model);
  const double total = kComparedRows * run.row_spacing;
  box.write("m.ode", fmt::format("{}@ total={},bound=1e12,{}\n", text, total, run.xppaut_options));
  box.ok("rm -f output.dat; xppaut m.ode -silent");
  const Table theirs = parse_table(box.read("output.dat"), "output.dat");
  const Trajectory ours =
      run_of(model, {.method = run.method, .until = model.start + total, .every = run.row_spacing});
  REQUIRE(std::min(theirs.lines.size(), ours.rows()) >= kComparedRows);

  double worst = 0;
  for (std::size_t i = 0; i < model.width(); ++i) {
    const auto& expected = theirs.numbers(i + 1);
    const double size = std::max(std::ranges::max(expected), -std::ranges::min(expected));
    for (std::size_t row = 1; row < kComparedRows; ++row) {
      const double error = std::abs(ours.row(row)[i] - expected[row]) / (size + 1e-3);
      if (std::isnan(error) || error > worst) worst = error;
    }
  }
  CHECK(worst < run.tolerance);
}

}  // namespace

TEST_CASE("XPPAUT's example files load unchanged and agree with XPPAUT, or are refused by name", "[xppaut]") {
  const fs::path examples = "/usr/share/doc/xppaut/examples/ode";
  if (!have_program("xppaut")) return;
  if (!fs::exists(examples / "lorenz.ode")) {
    WARN("SKIPPED: xppaut's examples are absent");
    return;
  }

  const Sandbox box;
  int compared = 0;
  for (const auto& file : fs::directory_iterator(examples)) {
    if (file.path().extension() != ".ode") continue;
    CAPTURE(file.path());
    if (const std::string errors = refusal([&] { load_model(file.path()); }); errors != "no error") {
      CHECK_THAT(errors, Contains("is not supported") || Contains("are not supported") ||
                             Contains("unknown statement") || Contains("tstar.ode:1:19: expected ']'"));
      continue;
    }
    compare_with_xppaut(box, comparable_text(box, file.path()));
    ++compared;
  }
  CHECK(compared >= 71);
}

}  // namespace tercafs::test
