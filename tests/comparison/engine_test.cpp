#include <bit>

#include "comparison/engine/enclosure.hpp"
#include "comparison/engine/own_maths.hpp"
#include "comparison/engine/routine.hpp"
#include "tests/comparison/models.hpp"

namespace tercafs::test {
namespace {

constexpr std::size_t kInputs = 5;

template <class Items>
auto one_of(const Items& items, RandomStream& random) {
  return items[static_cast<std::size_t>(random.uniform() * static_cast<double>(items.size()))];
}

/// The nodes of a tangle of operations, the inputs first.
Nodes random_nodes(Graph& graph, std::span<const Op> operations, int count, RandomStream& random) {
  Nodes nodes{graph.constant(0.7), graph.constant(-3)};
  for (std::size_t i = 0; i < kInputs; ++i) nodes.push_back(graph.input(i));
  for (int i = 0; i < count; ++i) {
    const Op op = one_of(operations, random);
    const Node a = one_of(nodes, random), b = one_of(nodes, random), c = one_of(nodes, random);
    const bool is_binary =
        (op <= Op::max && op != Op::negate) || op == Op::pow || op == Op::atan2 || op == Op::mod;
    nodes.push_back(graph.make(op, a, is_binary ? b : Graph::kZero, op == Op::choose ? c : Graph::kZero));
  }
  return nodes;
}

/// Straight from the definition of each operation.
std::vector<double> values_of(const Graph& graph, std::span<const double> inputs) {
  std::vector<double> values(graph.size());
  for (Node node = 0; node < graph.size(); ++node) {
    const auto& [op, operands, value] = graph[node];
    values[node] = op == Op::constant ? value
                   : op == Op::input
                       ? inputs[static_cast<std::size_t>(value)]
                       : evaluate(op, values[operands[0]], values[operands[1]], values[operands[2]]);
  }
  return values;
}

bool same_bits(double a, double b) {
  return std::bit_cast<std::uint64_t>(a) == std::bit_cast<std::uint64_t>(b) ||
         (std::isnan(a) && std::isnan(b));
}

}  // namespace

TEST_CASE("generated code and every interpreter give the bits of the definitions", "[engine]") {
  const std::size_t runs = GENERATE(1U, 8U, 128U);
  const bool with_calls = GENERATE(false, true);
  std::vector operations{Op::add,    Op::add,  Op::subtract, Op::multiply,   Op::multiply, Op::divide,
                         Op::negate, Op::less, Op::less,     Op::less_equal, Op::equal,    Op::choose,
                         Op::min,    Op::max,  Op::abs,      Op::sqrt};
  if (with_calls) operations.insert(operations.end(), {Op::floor, Op::exp, Op::mod, Op::atan2, Op::sin});

  for (const std::string& target : vector_targets()) {
    force_vector_target(target);
    RandomStream random(16, runs);
    Graph graph;
    const Nodes nodes = random_nodes(graph, operations, 400, random);
    Nodes outputs;
    for (std::size_t i = 0; i < nodes.size(); i += 3) outputs.push_back(nodes[i]);
    for (const Op op : {Op::exp, Op::log, Op::cos})
      outputs.push_back(with_own_maths(graph, Nodes{graph.make(op, graph.input(0))})[0]);

    Machine machine = Machine::fitted_to(
        compile(graph, {.inputs = kInputs, .varying = {0, 1, 2}, .outputs = outputs}), runs);
    machine.live() = Lanes::first(runs);
    for (int round = 0; round < 300; ++round) machine.run();  // long enough to be worth generating

    std::size_t differences = 0;
    for (std::size_t trial = 0; trial < 40; ++trial) {
      std::array<double, kInputs> inputs{};
      for (double& input : inputs)
        input =
            one_of(std::array{0.0, 1.0, kInfinity, 1e-310, random.normal(), random.normal(), random.normal()},
                   random);
      const std::size_t lane = 13 * trial % runs;
      machine.load(lane, inputs);
      machine.prepare();
      machine.run();
      const std::vector<double> expected = values_of(graph, inputs);
      for (std::size_t i = 0; i < outputs.size(); ++i)
        differences += same_bits(machine.output(i)[lane], expected[outputs[i]]) ? 0U : 1U;
    }
    force_vector_target("");
    CAPTURE(target, runs, with_calls);
    CHECK(differences == 0);
  }
}

TEST_CASE("our own maths agrees with the C library", "[engine]") {
  Graph graph;
  const Term x{&graph, graph.input(0)}, y{&graph, graph.input(1)};
  const Nodes roots{x.apply(Op::exp),
                    x.apply(Op::log),
                    x.apply(Op::pow, y),
                    x.apply(Op::pow, x.with(1.5)),
                    x.apply(Op::pow, x.with(-2)),
                    x.apply(Op::sin),
                    x.apply(Op::cos)};
  const Nodes own_roots = with_own_maths(graph, roots);
  Routine library(graph, roots), own(graph, own_roots);

  RandomStream random(16, 0);
  for (int trial = 0; trial < 1500; ++trial) {
    const double size = std::pow(10, 8 * random.uniform() - 5.2);
    const std::array point{one_of(std::array{0.0, 1.0, size, size, size, -size}, random),
                           one_of(std::array{0.0, 3.0, -2.0, 3 * random.normal()}, random)};
    const auto expected = library(point), found = own(point);
    for (std::size_t i = 0; i < roots.size(); ++i) {
      if (same_bits(found[i], expected[i])) continue;
      CAPTURE(point[0], point[1], i);
      REQUIRE(found[i] == near(expected[i], i == 2 ? 3e-14 : 1e-15, i >= 5 ? 1e-15 : 0));
    }
  }
  CHECK(own(std::array{-800.0, 1.0})[0] == 0);
  CHECK(own(std::array{800.0, 1.0})[0] == kInfinity);
  CHECK(std::isnan(own(std::array{kMissing, 1.0})[0]));
}

TEST_CASE("bounds hold every value in their box", "[engine]") {
  std::vector<Op> operations;
  for (auto op = static_cast<int>(Op::add); op <= static_cast<int>(Op::mod); ++op)
    operations.push_back(static_cast<Op>(op));

  RandomStream random(12, 0);
  std::size_t escapes = 0, bounded = 0;
  for (int trial = 0; trial < 150; ++trial) {
    Graph graph;
    const Nodes nodes = random_nodes(graph, operations, 12, random);
    const Graph plain = graph;
    std::vector<Bounds> box = point_inputs(graph, kInputs);
    std::vector<double> corners(2 * kInputs), point(kInputs);
    for (std::size_t i = 0; i < kInputs; ++i) {
      box[i].high.node = graph.input(kInputs + i);
      corners[i] = 2 * random.normal();
      corners[kInputs + i] = corners[i] + std::pow(10, 3 * random.uniform() - 2);
    }
    const std::vector<Bounds> bounds = enclose(graph, nodes, box);
    const std::vector<double> ends = values_of(graph, corners);

    for (int sample = 0; sample < 30; ++sample) {
      for (std::size_t i = 0; i < kInputs; ++i)
        point[i] = std::lerp(corners[i], corners[kInputs + i], random.uniform());
      const std::vector<double> values = values_of(plain, point);
      for (std::size_t i = 0; i < nodes.size() && !std::isnan(values[nodes[i]]); ++i) {
        const double value = values[nodes[i]], slack = 1e-12 * std::abs(value);
        escapes += value < ends[bounds[i].low] - slack || value > ends[bounds[i].high] + slack ? 1U : 0U;
        bounded += std::isfinite(ends[bounds[i].high] - ends[bounds[i].low]) ? 1U : 0U;
      }
    }
  }
  CHECK(escapes == 0);
  CHECK(bounded > 40'000);
}

TEST_CASE("the default method gives the same bytes alone, in a sweep, and without generated code",
          "[engine]") {
  const Sandbox box;
  box.write("m.ode", contents(source_file("tests/bench/seasons.ode")));
  const std::string sweep = "tercafs sweep m.ode --vary e=0:0.4:0.002 --until 10 --no-plots --quiet";
  box.ok(sweep + " --threads 1 --out a; " + sweep + " --threads 3 --out b; cmp a/sweep.csv b/sweep.csv");
  for (const std::string& target : vector_targets())
    box.ok(fmt::format("TERCAFS_VECTOR_TARGET={} {} --out b; cmp a/sweep.csv b/sweep.csv", target, sweep));
  box.ok("tercafs model m.ode --set e=0.4 --until 10 --no-plots --quiet --out one");
  CHECK(box.column("one/series.csv", "x").back() == box.column("a/sweep.csv", "x").back());

  box.write("refuse.c",
            "#include <errno.h>\n#include <fcntl.h>\n#include <sys/syscall.h>\n#include <unistd.h>\n"
            "int mprotect(void* at, size_t size, int rights) {\n"
            "  if (!(rights & 4)) return syscall(SYS_mprotect, at, size, rights);\n"
            "  errno = EACCES;\n  return -1;\n}\n");
  CHECK(box.ok("cc -shared -fPIC refuse.c -o refuse.so; ASAN_OPTIONS=verify_asan_link_order=0 "
               "LD_PRELOAD=$PWD/refuse.so " +
               sweep + " --out b 2>&1; cmp a/sweep.csv b/sweep.csv") == box.ok(sweep + " --out b 2>&1"));
}

}  // namespace tercafs::test
