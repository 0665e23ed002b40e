#include "common/tables/workbook.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "common/errors.hpp"
#include "common/range.hpp"
#include "common/tables/calendar.hpp"
#include "common/tables/xml.hpp"
#include "common/tables/zip.hpp"

namespace tercafs {
namespace {

constexpr std::size_t kMostSheetCells = 10'000'000;

enum class CellStyle { number, date, clock };

/// Excel keeps dates and times as numbers of days, so only the format tells them from counts.
CellStyle style_of_format(std::string_view code) {
  std::string letters;
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (is_one_of(code[i], "\\_*")) {
      ++i;
    } else if (is_one_of(code[i], "\"[")) {
      const std::size_t end = std::min(code.find(code[i] == '[' ? ']' : '"', i + 1), code.size());
      if (code[i] == '[' && trim(code.substr(i + 1, end - i - 1), "hmsHMS").empty()) return CellStyle::clock;
      i = end;
    } else {
      letters += code[i];
    }
  }
  letters = lower(letters);
  if (letters.find_first_of("yd") != std::string::npos) return CellStyle::date;
  if (letters.find_first_of("hs") != std::string::npos) return CellStyle::clock;
  return letters.find("mm") != std::string::npos ? CellStyle::date : CellStyle::number;
}

/// ECMA-376, part 1, section 18.8.30.
CellStyle built_in_style(double id) {
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47) || id == 32 || id == 33) return CellStyle::clock;
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? CellStyle::date
                                                                                    : CellStyle::number;
}

std::optional<std::size_t> index_below(std::string_view text, std::size_t count) {
  const auto value = parse_number(text);
  if (!value || !whole_numbers(0, static_cast<double>(count) - 1).contains(*value)) return std::nullopt;
  return static_cast<std::size_t>(*value);
}

/// Counted from 0.
struct CellPlace {
  std::size_t row = 0, column = 0;
  auto operator<=>(const CellPlace&) const = default;
};

CellPlace place_of(std::string_view reference) {
  const auto letters = reference.substr(0, reference.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"));
  const auto row = index_below(reference.substr(letters.size()), 1'048'577);
  if (letters.empty() || letters.size() > 3 || row.value_or(0) == 0)
    throw InputError(
        fmt::format("the workbook is damaged: there is no cell {}", printable(shorten(reference))));
  std::size_t column = 0;
  for (const char letter : letters) column = 26 * column + static_cast<std::size_t>(letter - 'A') + 1;
  return {.row = *row - 1, .column = column - 1};
}

std::string rich_text(XmlElement holder) {
  std::string text = holder.child("t").text();
  for (const XmlElement run : holder.children("r")) text += run.child("t").text();
  return printable(replace_all(text, "_x000D_", ""));
}

struct SheetCells {
  std::map<CellPlace, std::string> cells{};
  std::size_t rows_with_digits = 0, bytes = 0;
  bool has_fractions = false;

  void put(CellPlace place, const std::string& text) {
    bytes += text.size() + 16;  // one shared string may fill many cells
    if (bytes > ZipArchive::kMostUnpacked) throw InputError("the sheet is too large; save it as CSV");
    cells[place] = text;
  }

  /// A label merged down several rows belongs to each.
  void fill_down(std::string_view range) {
    const auto corners = split(range, ':');
    const CellPlace top = place_of(corners.front());
    const CellPlace bottom = place_of(corners.back());
    const auto found = cells.find(top);
    if (found == cells.end() || top.column != bottom.column) return;
    for (std::size_t row = top.row + 1; row <= bottom.row; ++row) put({row, top.column}, found->second);
  }

  [[nodiscard]] std::string text() const {
    std::size_t width = 0;
    for (const auto& cell : cells) width = std::max(width, cell.first.column + 1);
    std::string text;
    std::size_t row = 0;
    for (auto cell = cells.begin(); cell != cells.end();) {
      text.append(cell->first.row - row, '\n');
      row = cell->first.row;
      for (std::size_t column = 0; column < width; ++column) {
        if (column > 0) text += '\t';
        if (cell == cells.end() || cell->first != CellPlace{row, column}) continue;
        const std::string& content = (cell++)->second;
        text +=
            content.find('"') == std::string::npos ? content : '"' + replace_all(content, "\"", "\"\"") + '"';
      }
      if (text.size() > ZipArchive::kMostUnpacked + kMostSheetCells)
        throw InputError("the sheet is too large; save it as CSV");
    }
    return text;
  }
};

class Workbook {
 public:
  struct Sheet {
    std::string name{}, path{};
    bool hidden = false;
  };

  Workbook(std::string_view bytes, char point) : archive_(bytes), point_(point) {
    const auto listing = archive_.unpack("xl/workbook.xml");
    if (!listing) throw InputError("this archive is not an .xlsx workbook; save the table as .xlsx or CSV");
    std::map<std::string, std::string, std::less<>> paths;  // by the id of each part, and by its type
    const XmlDocument links(archive_.unpack("xl/_rels/workbook.xml.rels").value_or(""));
    for (const XmlElement link : links.root().children("Relationship")) {
      const std::string target(link.attribute("Target"));
      const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
      paths[std::string(link.attribute("Id"))] = path;
      paths[std::string(split(link.attribute("Type"), '/').back())] = path;
    }
    paths.try_emplace("sharedStrings", "xl/sharedStrings.xml");
    paths.try_emplace("styles", "xl/styles.xml");

    const XmlDocument book(*listing);
    const auto from_1904 = book.root().child("workbookPr").attribute("date1904");
    from_1904_ = from_1904 == "1" || from_1904 == "true";
    for (const XmlElement sheet : book.root().child("sheets").children("sheet"))
      sheets_.push_back({.name = printable(sheet.attribute("name")),
                         .path = paths[std::string(sheet.attribute("id"))],
                         .hidden = sheet.attribute("state").ends_with("idden")});

    const XmlDocument strings(archive_.unpack(paths["sharedStrings"]).value_or(""));
    for (const XmlElement item : strings.root().children("si")) strings_.push_back(rich_text(item));
    read_styles(XmlDocument(archive_.unpack(paths["styles"]).value_or("")).root());
  }

  [[nodiscard]] const std::vector<Sheet>& sheets() const { return sheets_; }

  SheetCells read(const Sheet& sheet) {
    const XmlDocument document(archive_.unpack(sheet.path).value_or(""));
    SheetCells result;
    CellPlace place;
    for (const XmlElement row : document.root().child("sheetData").children("row")) {
      place.column = 0;
      if (!row.attribute("r").empty()) place = place_of("A" + std::string(row.attribute("r")));
      std::size_t numeric = 0;
      for (const XmlElement cell : row.children("c")) {
        if (!cell.attribute("r").empty()) place = place_of(cell.attribute("r"));
        if (const std::string text = content(cell, result); !text.empty()) {
          result.put(place, text);
          numeric += is_digit(text[0]) || is_digit(text.back()) ? 1U : 0U;
        }
        ++place.column;
      }
      result.rows_with_digits += numeric >= 2 ? 1 : 0;
      ++place.row;
    }
    for (const XmlElement merged : document.root().child("mergeCells").children("mergeCell"))
      result.fill_down(merged.attribute("ref"));
    return result;
  }

 private:
  void read_styles(XmlElement styles) {
    std::map<std::string_view, CellStyle> own;
    for (const XmlElement format : styles.child("numFmts").children("numFmt"))
      own[format.attribute("numFmtId")] = style_of_format(format.attribute("formatCode"));
    for (const XmlElement style : styles.child("cellXfs").children("xf")) {
      const auto id = style.attribute("numFmtId");
      styles_.push_back(own.contains(id) ? own[id] : built_in_style(parse_number(id).value_or(0)));
    }
  }

  [[nodiscard]] std::string time_text(double days, CellStyle style) const {
    // Instruments write durations with any time format, so the first days of 1900 are hours too.
    const bool duration = style == CellStyle::clock ? days < 10'000 : days < 61 && !from_1904_;
    if (duration) return clock_text(days * kSecondsInDay);
    return iso_date(days + *day_number(from_1904_ ? Date{1904, 1, 1} : Date{1899, 12, 30}));
  }

  std::string content(XmlElement cell, SheetCells& sheet) const {
    const auto type = cell.attribute("t");
    if (type == "inlineStr") return rich_text(cell.child("is"));
    std::string value(trim(printable(cell.child("v").text())));
    if (value.empty()) return cell.child("f") && type != "str" ? "formula never computed" : "";
    if (type == "b") return value == "0" ? "FALSE" : "TRUE";
    if (type == "s") {
      if (const auto index = index_below(value, strings_.size())) return strings_[*index];
      throw InputError("the workbook is damaged: a cell's text is missing");
    }

    const auto number = type.empty() || type == "n" ? parse_number(value) : std::nullopt;
    if (!number) return value;
    const auto style = index_below(cell.attribute("s"), styles_.size());
    if (style && styles_[*style] != CellStyle::number && *number >= 0 && *number < 2.9e6)
      return time_text(*number, styles_[*style]);
    sheet.has_fractions = sheet.has_fractions || *number != std::floor(*number);
    return replace_all(exact(*number), ".", {&point_, 1});
  }

  ZipArchive archive_;
  char point_;
  bool from_1904_ = false;
  std::vector<Sheet> sheets_;
  Strings strings_;
  std::vector<CellStyle> styles_;
};

SheetText chosen_sheet(Workbook& book, const std::string& name, const std::string& wanted) {
  Strings names;
  for (const auto& sheet : book.sheets()) names.push_back(sheet.name);
  const std::string all = shorten(join(names), 200);
  if (!wanted.empty()) {
    auto index = find_name(names, wanted);
    if (const auto number = index_below(wanted, names.size() + 1); !index && number > 0U) index = *number - 1;
    if (!index)
      throw InputError(fmt::format("there is no sheet {}; its sheets are {}", shorten(wanted), all));
    const SheetCells cells = book.read(book.sheets()[*index]);
    if (cells.cells.empty()) throw InputError(fmt::format("the sheet {} is empty", names[*index]));
    return {.text = cells.text(), .has_fractions = cells.has_fractions};
  }

  for (const auto& sheet : book.sheets()) {
    const SheetCells cells = sheet.hidden ? SheetCells{} : book.read(sheet);
    if (cells.rows_with_digits < 2) continue;
    SheetText result{.text = cells.text(), .has_fractions = cells.has_fractions};
    if (std::ranges::count(book.sheets(), false, &Workbook::Sheet::hidden) > 1)
      result.warnings = {fmt::format("{}: warning: only the sheet {} is read; --sheet chooses among {}", name,
                                     sheet.name, all)};
    return result;
  }
  throw InputError(fmt::format("no visible sheet has rows of numbers; its sheets are {}", all));
}

}  // namespace

SheetText read_sheet(std::string_view bytes, const std::string& name, const std::string& sheet, char point) {
  try {
    Workbook book(bytes, point);
    return chosen_sheet(book, name, sheet);
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", name, error.what()));
  }
}

}  // namespace tercafs
