#include "comparison/language/tables.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "common/errors.hpp"
#include "comparison/engine/interpolation.hpp"

namespace tercafs {
namespace {

/// Text in double quotes, or up to the next blank or comma.
std::string read_word(Cursor& cursor, std::string_view what) {
  if (cursor.at_end()) cursor.fail_expecting(what);
  if (const Token& quote = cursor.peek(); cursor.accept({"\""})) {
    while (!cursor.at_end() && cursor.peek().text != "\"") cursor.next();
    const char* const end = cursor.peek().place.data();
    cursor.expect("\"");
    return {quote.place.data() + 1, end};
  }

  std::string word;
  for (const char* end = cursor.peek().place.data();
       !cursor.at_end() && cursor.peek().text != "," && cursor.peek().place.data() == end;) {
    const Token& token = cursor.next();
    word += token.kind == Token::Kind::symbol ? token.place : token.text;
    end += token.place.size();
  }
  return word;
}

/// `use` lacks only its argument.
void define_table(ModelReading& reading, const Token& name, TableUse use,
                  const std::function<Term(Term)>& look_up) {
  reading.expressions.define_form(name,
                                  [&reading, use, look_up, seen = std::set<Node>()](Cursor& cursor) mutable {
                                    cursor.expect("(");
                                    const Node argument = reading.expressions.read(cursor);
                                    cursor.expect(")");

                                    use.argument = argument;
                                    if (!reading.dependence(argument).the_run() &&
                                        !reading.expressions.is_trial() && seen.insert(argument).second)
                                      reading.model.table_uses.push_back(use);
                                    return look_up({&reading.model.graph, argument}).node;
                                  });
}

void define_file_table(ModelReading& reading, const ModelStatements::Formula& line,
                       const FileReader& read_file) {
  const TableRequest request = read_table_request(line.name, line.body);
  if (!read_file) reading.fail(line.body.peek(), "a table from a file is not supported here");
  TablePoints points;
  try {
    points = parse_table_points(read_file(request.path), request);
  } catch (const InputError& error) {
    reading.fail(line.body.peek(), error.what());
  }

  Model& model = reading.model;
  const auto &x = points.x, &y = points.y;
  model.warnings.insert(model.warnings.end(), points.warnings.begin(), points.warnings.end());
  model.text += fmt::format("\n# table {}{} at {} is {}", request.name, points.steps ? " in steps" : "",
                            fmt::join(x, " "), fmt::join(y, " "));

  const auto slope_after = [&](std::size_t i) {
    return points.extended ? (y[i + 1] - y[i]) / (x[i + 1] - x[i]) : 0;
  };
  const TableUse use{.name = request.name, .first = x.front(), .last = x.back(), .extended = points.extended};
  define_table(reading, line.name, use,
               [use, within = Interpolation(model.graph, x, y, points.steps), before = slope_after(0),
                after = slope_after(x.size() - 2)](Term at) {
                 return within(at) + before * (at - at.with(use.first)).apply(Op::min, Graph::kZero) +
                        after * (at - at.with(use.last)).apply(Op::max, Graph::kZero);
               });
}

/// % COUNT FIRST LAST FORMULA
struct FormulaTable {
  double count = 0, first = 0, last = 0;
  Cursor formula;

  [[nodiscard]] double spacing() const { return (last - first) / (count - 1); }
};

std::optional<FormulaTable> read_formula_table(Cursor cursor) {
  const Token& mark = cursor.peek();
  if (!cursor.accept({"%"})) return std::nullopt;
  const FormulaTable table{.count = cursor.expect_number(),
                           .first = cursor.expect_number(),
                           .last = cursor.expect_number(),
                           .formula = cursor};
  if (!whole_numbers(2, 1e9).contains(table.count) || table.first >= table.last)
    cursor.fail(mark, "after % come a count of 2 or more, the first t, a larger last t, and a formula in t");
  return table;
}

/// The formula is computed at the two points around the argument, so the table follows the parameters.
void define_formula_table(ModelReading& reading, const Token& name, const FormulaTable& table) {
  const TableUse use{
      .name = std::string(name.text), .first = table.first, .last = table.last, .extended = true};
  define_table(reading, name, use, [&reading, table](Term at) {
    const Term position = (at - at.with(table.first)) / at.with(table.spacing());
    const Term point =
        position.apply(Op::max, Graph::kZero).apply(Op::min, at.with(table.count - 2)).apply(Op::floor);
    const auto value_at = [&](Term number) {
      const Term t = at.with(table.first) + table.spacing() * number;
      return Term{at.graph, reading.expressions.read_apart(table.formula, {{"t", t}})};
    };
    const Term left = value_at(point);
    return left + (value_at(point + at.with(1)) - left) * (position - point);
  });
}

}  // namespace

TableRequest read_table_request(const Token& name, Cursor cursor) {
  TableRequest request{.name = std::string(name.text),
                       .path = read_word(cursor, "a file, or % and a formula")};
  while (!cursor.at_end()) {
    if (cursor.accept({"x", "="}))
      request.x = read_word(cursor, "a column");
    else if (cursor.accept({"y", "="}))
      request.y = read_word(cursor, "a column");
    else if (cursor.accept({"decimal", "=", "comma"}))
      request.decimal = DecimalMark::comma;
    else if (cursor.accept({"decimal", "=", "point"}))
      request.decimal = DecimalMark::point;
    else if (cursor.accept({"sheet", "="}))
      request.sheet = read_word(cursor, "a sheet");
    else if (cursor.accept({"dates", "="}))
      request.time.order = lower(read_word(cursor, "dmy, mdy or ymd"));
    else if (cursor.accept({"unit", "="}))
      request.time.unit = read_word(cursor, "a unit of time");
    else if (cursor.accept({"origin", "="}))
      request.time.origin = read_word(cursor, "a date");
    else if (cursor.accept({"steps"}))
      request.steps = true;
    else if (!cursor.accept({","}))
      cursor.fail_expecting(
          "x=COLUMN, y=COLUMN, steps, decimal=comma, decimal=point, sheet=NAME, dates=ORDER, unit=UNIT or "
          "origin=DATE");
  }
  return request;
}

void define_tables(ModelReading& reading, const FileReader& read_file) {
  ModelReading::each(reading.statements.tables, [&](const auto& line) {
    if (line.body.peek().text == "@")
      reading.fail(line.body.peek(), "XPPAUT's two-dimensional tables (@) are not supported");
    if (const auto table = read_formula_table(line.body))
      define_formula_table(reading, line.name, *table);
    else
      define_file_table(reading, line, read_file);
  });
}

void check_tables(ModelReading& reading) {
  ModelReading::each(reading.statements.tables, [&](const auto& line) {
    const auto table = read_formula_table(line.body);
    if (!table) return;

    // This stand-in for t is no constant, so no term folds away, and it is no input either.
    Graph& graph = reading.model.graph;
    const Node stand_in = graph.random(Op::uniform);
    const std::size_t uses = reading.model.table_uses.size();
    const Dependence on =
        reading.dependence(reading.expressions.read_apart(table->formula, {{"t", stand_in}}));
    reading.model.table_uses.resize(uses);
    if (on.draws) reading.fail(table->formula.peek(), "a table of random numbers is not supported");
    if (on.the_run() || on.time)
      reading.fail(table->formula.peek(), "a table's formula can depend only on its own t and on parameters");
  });
}

}  // namespace tercafs
