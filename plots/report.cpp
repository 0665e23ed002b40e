#include "plots/report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "common/io/text_file.hpp"

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>

namespace tercafs {
namespace {

constexpr std::string_view kStyle = R"(
body{font:16px/1.5 system-ui,sans-serif;color:#1c1c1c;background:#fff;max-width:62rem;margin:0 auto;padding:1rem}
h1{font-size:1.6rem;line-height:1.25}h2{font-size:1.15rem;margin:1.8rem 0 .5rem}h1,p,code{overflow-wrap:anywhere}
.wide{overflow-x:auto}.wide img{display:block;width:100%}
figure{margin:2rem 0}figcaption,footer{color:#555;font-size:.92rem}footer{margin-top:2rem}
table{border-collapse:collapse;font-size:.95rem}th,td{padding:.2rem .7rem;border-bottom:1px solid #ddd;text-align:left;vertical-align:top;white-space:nowrap}
.number{text-align:right;font-variant-numeric:tabular-nums}.prose{min-width:16rem;white-space:normal}
@media(max-width:42rem){h1::after{content:"Wide tables and figures scroll sideways.";display:block;font:.9rem/2 system-ui,sans-serif;color:#555}}
.partial{background:#fdeee3;border-left:4px solid #d55e00;padding:.6rem 1rem}
summary{cursor:pointer;font-weight:600;margin:.8rem 0}code{background:#f3f3f3;padding:.1rem .3rem}
)";

std::string escaped(std::string_view text) {
  std::string result = replace_all(printable(text), "&", "&amp;");
  for (const auto& [from, to] : {std::pair{"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}})
    result = replace_all(result, from, to);
  return result;
}

std::string base64(const std::string& bytes) {
  namespace coding = boost::archive::iterators;
  using Digits = coding::base64_from_binary<coding::transform_width<std::string::const_iterator, 6, 8>>;
  return std::string(Digits(bytes.begin()), Digits(bytes.end())).append((3 - bytes.size() % 3) % 3, '=');
}

std::string html_table(const TextTable& table) {
  std::vector<bool> numeric;
  const auto row = [&](const Strings& cells, std::string_view tag) {
    std::string html = "<tr>";
    for (std::size_t i = 0; i < cells.size(); ++i) {
      if (i == numeric.size()) numeric.push_back(table.is_numeric(i));
      const char* kind = cells[i].size() > 40 ? " class=prose" : numeric[i] ? " class=number" : "";
      html += fmt::format("<{0}{1}>{2}</{0}>", tag, kind, escaped(cells[i]));
    }
    return html + "</tr>\n";
  };
  std::string html = "<div class=wide><table>\n" + (table.header.empty() ? "" : row(table.header, "th"));
  for (const Strings& cells : table.rows) html += row(cells, "td");
  return html + "</table></div>\n";
}

std::string html_figure(const Figure& figure, const Picture& picture) {
  return fmt::format(
      "<figure><div class=wide><img style=\"max-width:{:.0f}px;min-width:{:.0f}px\" alt=\"{}\" "
      "src=\"data:{};base64,{}\"></div>\n<figcaption>{}</figcaption></figure>\n",
      figure.width, 0.7 * figure.width, escaped(figure.diagram ? figure.diagram->description : figure.title),
      picture.media_type, base64(picture.bytes), escaped(figure.caption));
}

}  // namespace

std::string report_page(const Report& report, const std::vector<Picture>& pictures,
                        std::string_view command_line) {
  std::string page = fmt::format(
      "<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n<meta name=viewport "
      "content=\"width=device-width,initial-scale=1\">\n"
      "<title>{0}</title>\n<style>{1}</style>\n<h1>{0}</h1>\n",
      escaped(report.title), kStyle);
  if (report.stop)
    page += fmt::format("<p class=partial><strong>Partial results:</strong> {}</p>\n",
                        escaped(report.stop.message));
  for (const auto& warning : report.warnings)
    page += fmt::format("<p class=partial><strong>Warning:</strong> {}.</p>\n", escaped(warning));
  if (!report.opening.empty()) page += fmt::format("<p>{}</p>\n", escaped(report.opening));
  const std::size_t leading = std::min(report.leading_figures, pictures.size());
  for (std::size_t i = 0; i < leading; ++i) page += html_figure(report.figures[i], pictures[i]);
  for (const TextTable& table : report.results)
    if (!table.rows.empty())
      page += fmt::format("<h2>{}</h2>\n{}", escaped(table.heading), html_table(table));
  // A terminal shows no opening, so the notes may say it again.
  for (const auto& note : report.notes)
    if (report.opening.find(note) == std::string::npos) page += fmt::format("<p>{}</p>\n", escaped(note));
  for (std::size_t i = leading; i < pictures.size(); ++i) page += html_figure(report.figures[i], pictures[i]);
  for (const TextTable& table : report.inputs)
    page += fmt::format("<details{}><summary>{}</summary>\n{}</details>\n",
                        table.rows.size() <= 20 ? " open" : "", escaped(table.heading), html_table(table));
  return page + fmt::format("<footer>Made by <code>{}</code></footer>\n</html>\n", escaped(command_line));
}

}  // namespace tercafs
