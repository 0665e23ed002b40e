#include "comparison/language/operators.hpp"

#include <fmt/format.h>

namespace tercafs {
namespace {

constexpr int kOr = 1, kAnd = 2, kComparison = 3, kSum = 4, kProduct = 5, kSign = 6, kPower = 7, kCall = 8;
constexpr int kMostNestedSigns = 200;

/// How tightly a binary operator binds; 0 for any other token.
int usual_rank(std::string_view text) {
  if (text == "*" || text == "/") return kProduct;
  if (text == "+" || text == "-") return kSum;
  if (text == "^") return kPower;
  if (text == "<" || text == ">" || text == "<=" || text == ">=" || text == "==" || text == "!=")
    return kComparison;
  return text == "&" ? kAnd : text == "|" ? kOr : 0;
}

int binary_rank(std::string_view text, Precedence precedence) {
  const int rank = usual_rank(text);
  if (precedence == Precedence::usual || rank > kComparison) return rank;
  return rank == kOr ? kSum : rank == kAnd ? kProduct : kPower;
}

int prefix_rank(const Token& token, Precedence precedence) {
  return token.kind == Token::Kind::name && precedence == Precedence::usual ? kCall : kSign;
}

struct NodeBuilder {
  using Result = Node;
  Graph* graph;

  static Node operand(Node value, std::span<const Token> /*tokens*/) { return value; }

  [[nodiscard]] Node prefix(std::string_view text, Node a) const {
    if (text == "+") return a;
    return text == "-" ? graph->make(Op::negate, a) : graph->make(Op::equal, a, Graph::kZero);
  }

  [[nodiscard]] Node binary(std::string_view text, Node a, Node b) const {
    const auto truth = [&](Node node) { return graph->make(Op::choose, node, Graph::kOne, Graph::kZero); };
    if (text == "&") return graph->make(Op::choose, a, truth(b), Graph::kZero);
    if (text == "|") return graph->make(Op::choose, a, Graph::kOne, truth(b));
    if (text == "!=") return graph->make(Op::subtract, Graph::kOne, graph->make(Op::equal, a, b));
    if (text[0] == '>') std::swap(a, b);
    if (is_one_of(text[0], "<>")) return graph->make(text.size() == 1 ? Op::less : Op::less_equal, a, b);

    constexpr std::array kOps{Op::add, Op::subtract, Op::multiply, Op::divide, Op::pow, Op::equal};
    return graph->make(kOps[std::string_view("+-*/^=").find(text[0])], a, b);
  }
};

struct TextBuilder {
  struct Result {
    std::string text{};
    bool is_compound = false;

    [[nodiscard]] std::string bracketed() const {
      return fmt::format(fmt::runtime(is_compound ? "({})" : "{}"), shorten(text, 100));
    }
  };

  static Result operand(Node /*value*/, std::span<const Token> tokens) {
    Result result;
    for (const Token& token : tokens) result.text += token.text;
    return result;
  }
  static Result prefix(std::string_view text, const Result& a) {
    return {std::string(text) + a.bracketed(), true};
  }
  static Result binary(std::string_view text, const Result& a, const Result& b) {
    return {a.bracketed() + std::string(text) + b.bracketed(), true};
  }
};

}  // namespace

bool is_binary_operator(std::string_view text) { return usual_rank(text) > 0; }

void OperatorChain::add_operand(Node value, std::span<const Token> tokens) {
  links_.push_back({.kind = Link::Kind::operand, .tokens = tokens, .value = value});
}

void OperatorChain::add_prefix(const Token& token) {
  if (disputed_ == nullptr && token.kind == Token::Kind::name) disputed_ = &token;
  links_.push_back({.kind = Link::Kind::prefix, .tokens = {&token, 1}});
}

void OperatorChain::add_binary(const Token& token) {
  if (disputed_ == nullptr && usual_rank(token.text) <= kComparison) disputed_ = &token;
  if (token.text == "^" && links_.size() > 1 && links_[links_.size() - 2].tokens[0].text == "^")
    repeated_power_ = &token;
  links_.push_back({.kind = Link::Kind::binary, .tokens = {&token, 1}});
}

template <typename Builder>
auto OperatorChain::group(const Builder& builder, Precedence precedence, std::size_t& next, int least_rank,
                          int depth) const -> typename Builder::Result {
  const Link& first = links_[next++];
  const Token& token = first.tokens[0];
  if (depth > kMostNestedSigns)
    fail_statement(source_, token,
                   fmt::format("signs are nested deeper than the limit of {}", kMostNestedSigns));

  auto left = first.kind == Link::Kind::operand
                  ? builder.operand(first.value, first.tokens)
                  : builder.prefix(token.text, group(builder, precedence, next,
                                                     prefix_rank(token, precedence), depth + 1));
  while (next < links_.size()) {
    const std::string_view symbol = links_[next].tokens[0].text;
    const int rank = binary_rank(symbol, precedence);
    if (rank <= least_rank) break;
    ++next;
    left = builder.binary(symbol, left, group(builder, precedence, next, rank, depth));
  }
  return left;
}

Node OperatorChain::value(Precedence precedence) const {
  std::size_t next = 0;
  return group(NodeBuilder{&graph_}, precedence, next, 0, 0);
}

std::string OperatorChain::spelled(Precedence precedence) const {
  std::size_t next = 0;
  return group(TextBuilder{}, precedence, next, 0, 0).text;
}

}  // namespace tercafs
