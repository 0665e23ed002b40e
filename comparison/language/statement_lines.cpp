#include "comparison/language/statement_lines.hpp"

#include <algorithm>

namespace tercafs {
namespace {

bool has_symbol(const Tokens& tokens, std::string_view text) {
  return std::ranges::find(tokens, text, &Token::text) != tokens.end();
}

bool is_keyword_line(const Tokens& tokens, std::initializer_list<std::string_view> keywords) {
  return starts_with_keyword(tokens) &&
         std::ranges::any_of(keywords, [&](auto keyword) { return means_keyword(tokens[0], keyword); });
}

/// Named sets of values and boundary conditions play no part in a run.
bool is_for_menus(const Tokens& tokens) {
  if (has_symbol(tokens, "->")) return false;
  if (is_keyword_line(tokens, {"set"})) return has_symbol(tokens, "{");
  return find_name({"b", "bdry", "bndry", "boundary"}, tokens[0].text) && tokens.size() > 2 &&
         !has_symbol(tokens, "=") && tokens[1].text != "'" && tokens[1].text != "[";
}

/// Each item of a list such as "init x[1..3]=1, y=2" has a range of its own.
std::vector<Tokens> list_items(const Tokens& tokens) {
  if (!is_keyword_line(tokens, {"parameters", "initial", "numbers", "wiener", "only"})) return {tokens};

  std::vector<Tokens> items{{tokens[0]}};
  bool in_index = false;
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    const Token &before = tokens[i - 1], &token = tokens[i];
    const bool is_joined = before.place.data() + before.place.size() == token.place.data();
    const bool after_separator = before.text == "," || before.text == ";";
    const bool starts_item = i > 1 && !in_index && token.kind == Token::Kind::name &&
                             (after_separator || (!is_joined && before.text != "="));
    if (starts_item) {
      items.back().push_back(tokens.back());
      items.push_back({tokens[0]});
    }
    items.back().push_back(token);
    in_index = token.text == "[" || (in_index && token.text != "]");
  }
  return items;
}

class LineReader {
 public:
  LineReader(Source& source, ArrayExpander& arrays, const std::function<void(Tokens)>& use)
      : source_(source), arrays_(arrays), use_(use) {}

  void run() {
    for (std::size_t line = 0; line < source_.lines().size();) {
      if (source_.lines()[line].starts_with("#include"))
        source_.error(source_.lines()[line], "XPPAUT's '#include' is not supported");
      Tokens tokens = read_tokens(source_, line);
      if (tokens.size() > 2 && tokens[tokens.size() - 2].text == ";" && !has_symbol(tokens, "->"))
        tokens.erase(tokens.end() - 2);
      if (tokens.size() == 1 || is_for_menus(tokens)) continue;
      if (is_done(tokens)) break;

      try {
        read(std::move(tokens));
      } catch (const StatementFault&) {
        continue;
      }
    }
    if (block_) source_.error(block_->opening.place, "this block needs a line with % to end it");
  }

 private:
  struct Block {
    Token opening{};
    ArrayExpander::Indices range{};
    std::vector<Tokens> statements{};
  };

  void read(Tokens tokens) {
    refuse_integrals(tokens);
    if (tokens[0].text == "%") {
      close_block();
      if (const auto range = tokens[1].text == "[" ? arrays_.range_of(tokens) : std::nullopt)
        block_ = Block{.opening = tokens[0], .range = *range};
    } else if (block_ && tokens[0].text != "@") {
      if (arrays_.range_of(tokens))
        fail_statement(source_, tokens[0], "a statement in a % block cannot have a range of its own");
      block_->statements.push_back(std::move(tokens));
    } else if (has_indices(tokens)) {
      for (const Tokens& item : list_items(tokens)) write_out(item);
    } else {
      use_(std::move(tokens));
    }
  }

  /// In an option or a table's column name, a bracket is only text.
  static bool has_indices(const Tokens& tokens) {
    return has_symbol(tokens, "[") && tokens[0].text != "@" &&
           !(is_keyword_line(tokens, {"table"}) && has_symbol(tokens, "\""));
  }

  void refuse_integrals(const Tokens& tokens) const {
    if (tokens[0].text == "%" || tokens[0].text == "@" || !has_symbol(tokens, "{")) return;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i)
      if (lower(tokens[i].text) == "int" && (tokens[i + 1].text == "[" || tokens[i + 1].text == "{") &&
          !is_keyword_line(tokens, {"global"}))
        fail_statement(source_, tokens[i], "XPPAUT's integral equations (int) are not supported");
  }

  void write_out(const Tokens& tokens) {
    if (const auto range = arrays_.range_of(tokens))
      for (long j = range->first; j <= range->last; ++j) use_(arrays_.element(tokens, j));
    else
      use_(arrays_.element(tokens, std::nullopt));
  }

  void close_block() {
    if (!block_) return;
    const Block block = std::move(*block_);
    block_.reset();
    for (long j = block.range.first; j <= block.range.last; ++j)
      for (const Tokens& statement : block.statements) use_(arrays_.element(statement, j));
  }

  Source& source_;
  ArrayExpander& arrays_;
  const std::function<void(Tokens)>& use_;
  std::optional<Block> block_;
};

}  // namespace

bool means_keyword(const Token& token, std::string_view keyword) {
  const std::string word = lower(token.text);
  return keyword.starts_with(word) || word.starts_with(keyword.substr(0, 3));
}

bool starts_with_keyword(const Tokens& tokens) {
  if (tokens[0].kind != Token::Kind::name || has_symbol(tokens, "->")) return false;
  return tokens[1].kind != Token::Kind::symbol || tokens[1].text == "{" ||
         (means_keyword(tokens[0], "global") && (tokens[1].text == "-" || tokens[1].text == "+"));
}

bool is_done(const Tokens& tokens) {
  return starts_with_keyword(tokens) && find_name({"d", "done"}, tokens[0].text);
}

void for_each_statement(Source& source, ArrayExpander& arrays, const std::function<void(Tokens)>& use) {
  LineReader(source, arrays, use).run();
}

}  // namespace tercafs
