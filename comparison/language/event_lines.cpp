#include <fmt/format.h>

#include <algorithm>

#include "comparison/language/reading.hpp"

namespace tercafs {
namespace {

/// Whether an expression is made of comparisons, as (n > 80) & (t > 5) is.
bool is_truth(const Graph& graph, Node root) {
  std::vector<bool> truth(graph.size());
  truth[Graph::kZero] = truth[Graph::kOne] = true;
  for (const Node node : graph.needed_by({&root, 1})) {
    const Op op = graph[node].op;
    const auto [a, b, c] = graph[node].operands;
    if (op == Op::less || op == Op::less_equal || op == Op::equal) truth[node] = true;
    if (op == Op::multiply || op == Op::min || op == Op::max) truth[node] = truth[a] && truth[b];
    if (op == Op::choose) truth[node] = truth[b] && truth[c];
  }
  return root > Graph::kOne && truth[root];
}

/// As in XPPAUT, an assignment sees the variables that earlier ones have changed, while parameters and named
/// quantities keep their values until the event is over.
class EventReader {
 public:
  explicit EventReader(ModelReading& reading) : reading_(reading) {}

  Event read(Cursor cursor) {
    Event event = read_trigger(cursor);
    Expressions::Bindings changed;
    cursor.expect("{");
    do {
      if (cursor.peek().text == "}" && !event.assignments.empty()) break;
      const Token& name = cursor.expect_name();
      const std::size_t target = target_of(name);
      cursor.expect("=");

      const Token* const first = &cursor.peek();
      const Node value = reading_.expressions.read_with(cursor, changed);
      warn_of_old_values({first, &cursor.peek()}, event);

      if (target < model_.variables) changed[lower(name.text)] = value;
      std::erase_if(event.assignments, [&](const auto& earlier) { return earlier.first == target; });
      event.assignments.emplace_back(target, value);
    } while (cursor.accept({";"}));
    if (!cursor.accept({"}"})) cursor.fail_expecting("';' or '}'");
    cursor.expect_end();
    return event;
  }

 private:
  Event read_trigger(Cursor& cursor) {
    const Token& sign = cursor.peek();
    const bool has_number = sign.kind == Token::Kind::number || cursor.peek(1).kind == Token::Kind::number;
    const double direction = has_number && sign.kind != Token::Kind::name ? cursor.expect_number() : 2;
    if (!whole_numbers(-1, 1).contains(direction))
      cursor.fail(sign, "an event starts with its direction, 1, -1 or 0, as in: global 1 n-80 {n=n/2}");

    const bool braced = cursor.accept({"{"});
    const Token& first = cursor.peek();
    Node condition = reading_.expressions.read(cursor);
    if (braced) cursor.expect("}");

    if (model_.graph[condition].op == Op::equal)
      cursor.fail(first,
                  "an equality holds for no time at all; for n==80 write n-80, and for every 30 days global "
                  "0 mod(t,30)");
    if (is_truth(model_.graph, condition)) {
      condition = model_.graph.make(Op::subtract, condition, model_.graph.constant(0.5));
      reading_.expressions.warn_once(first,
                                     "this is only ever 0 or 1, and is taken to cross as it changes; XPPAUT "
                                     "needs a difference, such as n-80");
    }
    if (direction == 0 && condition != model_.graph.input(model_.time_input()))
      reading_.expressions.warn_once(sign,
                                     "this event comes whenever its condition reaches or crosses 0; in "
                                     "XPPAUT it comes only if a step ends with it exactly 0");
    return {.direction = static_cast<int>(direction),
            .condition = condition,
            .line = reading_.source.line_number(sign.place)};
  }

  [[nodiscard]] std::size_t target_of(const Token& name) const {
    if (const auto input = reading_.find_input(name.text)) return *input;
    if (find_name({"out_put", "arret", "no_interp"}, name.text))
      reading_.fail(name, fmt::format("XPPAUT's '{}' is not supported", lower(name.text)));
    reading_.fail(name, fmt::format("an event changes variables and parameters, and {} is neither{}",
                                    shorten(name.text), did_you_mean(name.text, model_.names)));
  }

  void warn_of_old_values(std::span<const Token> formula, const Event& so_far) {
    for (const Token& token : formula) {
      const bool is_value = reading_.expressions.is_defined(token.text) && (&token + 1)->text != "(";
      const bool is_variable = reading_.find_input(token.text).value_or(model_.variables) < model_.variables;
      if (!is_value || is_variable || !examined_.insert(token.place.data()).second) continue;

      const Node value = reading_.expressions.value_of(token);
      if (std::ranges::any_of(so_far.assignments, [&](const auto& assignment) {
            return model_.graph.depends_on({&value, 1}, assignment.first);
          }))
        reading_.expressions.warn_once(
            token, fmt::format("as in XPPAUT, {} still has its value from before the event", token.text));
    }
  }

  ModelReading& reading_;
  Model& model_ = reading_.model;
  std::set<const char*> examined_;
};

}  // namespace

void add_events(ModelReading& reading) {
  EventReader reader(reading);
  ModelReading::each(reading.statements.events,
                     [&](const auto& line) { reading.model.events.push_back(reader.read(line.body)); });
}

}  // namespace tercafs
