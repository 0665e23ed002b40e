#include "comparison/engine/program.hpp"
#include <utility>

#include <algorithm>

namespace tercafs {
namespace {

/// Turns the needed nodes into instructions, fusing pairs and reusing registers so that a batch stays in the
/// first-level cache.
class Compiler {
 public:
  Compiler(const Graph& graph, const Task& task)
      : graph_(graph),
        task_(task),
        uses_(graph.size()),
        varies_(graph.size()),
        fused_(graph.size()),
        is_compound_(graph.size()),
        home_(graph.size()) {}

  Program run() {
    program_.registers = program_.inputs = task_.inputs;
    program_.columns = graph_.columns();
    Nodes roots = task_.outputs;
    roots.insert(roots.end(), task_.guards.begin(), task_.guards.end());
    for (const auto& update : task_.updates) roots.push_back(update.second);
    const Nodes nodes = graph_.needed_by(roots);
    survey(nodes, roots);
    std::vector<Instruction> steps;  // with nodes for registers
    for (const Node node : nodes)
      if (graph_[node].op > Op::input) steps.push_back(fuse(node));
    std::erase_if(steps, [&](const Instruction& step) { return fused_[step.result]; });
    for (const Instruction& step : steps) emit(step);
    finish_updates();
    for (const Node node : task_.outputs) program_.outputs.push_back(home_[node]);
    for (const Node node : task_.guards) program_.guards.push_back(home_[node]);
    return std::move(program_);
  }

 private:
  Register new_register() { return static_cast<Register>(program_.registers++); }

  void survey(const Nodes& nodes, const Nodes& roots) {
    std::vector<bool> input_varies(task_.inputs);
    for (const std::size_t input : task_.varying) input_varies[input] = true;
    for (const auto& [input, node] : task_.updates) {
      input_varies[input] = true;
      updated_by_.emplace(node, static_cast<Register>(input));
    }
    input_nodes_.resize(task_.inputs);
    for (const Node root : roots) ++uses_[root];  // never used up, so a root keeps its register
    for (const Node node : nodes) {
      const Graph::Entry& entry = graph_[node];
      if (entry.op == Op::constant) {
        program_.constants.emplace_back(home_[node] = new_register(), entry.value);
      } else if (entry.op == Op::input) {
        home_[node] = static_cast<Register>(entry.value);
        input_nodes_[home_[node]] = node;
        varies_[node] = input_varies[home_[node]];
      } else {
        varies_[node] = entry.op < Op::add ||
                        std::ranges::any_of(entry.operands, [&](Node operand) { return varies_[operand]; });
        for (const Node operand : entry.operands) ++uses_[operand];
      }
    }
  }

  Instruction fuse(Node node) {
    const Op op = graph_[node].op;
    const auto [a, b, c] = graph_[node].operands;
    struct Rule {
      Op outer, inner, fused;
      bool left, right;
    };
    static constexpr std::array<Rule, 8> kRules{
        {{Op::add, Op::multiply, Op::multiply_add, true, true},
         {Op::subtract, Op::multiply, Op::multiply_subtract, true, false},
         {Op::subtract, Op::multiply, Op::subtract_product, false, true},
         {Op::multiply, Op::multiply, Op::multiply_multiply, true, true},
         {Op::multiply, Op::add, Op::add_multiply, true, true},
         {Op::multiply, Op::subtract, Op::subtract_multiply, true, true},
         {Op::add, Op::add, Op::add_add, true, true},
         {Op::choose, Op::less, Op::choose_less, true, false}}};
    for (const Rule& rule : kRules) {
      for (const auto& [allowed, inner, other] : {std::tuple{rule.left, a, b}, {rule.right, b, a}}) {
        if (!allowed || op != rule.outer || graph_[inner].op != rule.inner || !varies_[inner] ||
            is_compound_[inner])
          continue;
        if (uses_[inner] > 1 && rule.inner != Op::less)
          continue;  // a comparison costs less to repeat than to store
        is_compound_[node] = true;
        fused_[inner] = --uses_[inner] == 0;
        for (const Node operand : graph_[inner].operands) uses_[operand] += fused_[inner] ? 0U : 1U;
        return {rule.fused, node, {graph_[inner].operands[0], graph_[inner].operands[1], other, c}};
      }
    }
    return {op, node, {a, b, c}};
  }

  void emit(Instruction step) {
    const Node node = step.result;
    for (Register& operand : step.operands) {
      const Node source = std::exchange(operand, home_[operand]);
      if (source != Graph::kZero && --uses_[source] == 0 && varies_[source] && graph_[source].op != Op::input)
        free_.push_back(operand);
    }
    const auto update = updated_by_.find(node);
    if (varies_[node] && update != updated_by_.end() && is_spent(update->second)) {
      home_[node] = update->second;
    } else if (varies_[node] && !free_.empty()) {
      home_[node] = free_.back();
      free_.pop_back();
    } else {
      home_[node] = new_register();
    }
    step.result = home_[node];
    (varies_[node] ? program_.body : program_.setup).push_back(step);
  }

  /// Whether nothing will read an input's old value again, so that its new one can be written in its place.
  [[nodiscard]] bool is_spent(Register input) const {
    return !input_nodes_[input] || uses_[*input_nodes_[input]] == 0;
  }

  void finish_updates() {
    std::vector<Instruction> last;
    for (const auto& [input, node] : task_.updates) {
      Register source = home_[node];
      if (source == input) continue;
      if (graph_[node].op == Op::input) {  // it may itself be replaced first
        program_.body.push_back({Op::copy, new_register(), {source}});
        source = program_.body.back().result;
      }
      last.push_back({Op::copy, static_cast<Register>(input), {source}});
    }
    program_.body.insert(program_.body.end(), last.begin(), last.end());
  }

  const Graph& graph_;
  const Task& task_;
  std::vector<std::uint32_t> uses_;
  std::vector<bool> varies_, fused_, is_compound_;
  std::vector<Register> home_, free_;
  std::vector<std::optional<Node>> input_nodes_;
  std::unordered_map<Node, Register> updated_by_;

  Program program_;
};

}  // namespace

Program compile(const Graph& graph, const Task& task) { return Compiler(graph, task).run(); }

}  // namespace tercafs
