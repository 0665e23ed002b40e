#include "plots/script.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "plots/ink.hpp"
#include "plots/lettering.hpp"
#include "plots/panel_drawing.hpp"

namespace tercafs {
namespace {

ScriptPart draw_diagram(const Diagram& diagram, const Script& page, double top) {
  const auto at = [&](double x, double y) {
    return fmt::format("screen {:.5f},{:.5f}", x / page.width, 1 - (top + y) / page.height);
  };
  std::string commands;
  for (const Diagram::Shape& shape : diagram.shapes) {
    commands += "set object polygon from " + at(shape.x.back(), shape.y.back());
    for (std::size_t i = 0; i < shape.x.size(); ++i) commands += " to " + at(shape.x[i], shape.y[i]);
    commands += fmt::format(" fc rgb '{}' fs transparent solid {} noborder noclip\n", ink_colour(shape.ink),
                            shape.opacity);
  }
  for (const Diagram::Text& text : diagram.texts)
    commands += fmt::format(
        "set label {} at {} {} front tc rgb '{}'{}\n", gnuplot_string(text.text), at(text.x, text.y),
        std::array{"left", "center", "right"}[static_cast<std::size_t>(text.align)],
        text.ink == kGrey ? "#555555" : "#111111", text.bold ? " font 'DejaVu Sans:Bold'" : "");
  // gnuplot draws objects only as part of a plot, so this one is of a line outside its range.
  return {commands + "unset border\nunset tics\nplot 2\n"};
}

}  // namespace

Script script_for(const Figure& figure) {
  const std::size_t columns = std::clamp<std::size_t>(figure.panels.size(), 1, figure.columns);
  const double cell_width = figure.width / static_cast<double>(columns);
  const std::size_t rows = (figure.panels.size() + columns - 1) / columns;
  std::vector<PanelDrawing> panels;
  std::vector<double> left(columns);
  std::vector<double> above(rows);
  std::vector<double> below(rows);
  for (std::size_t i = 0; i < figure.panels.size(); ++i) {
    const PanelDrawing& panel =
        panels.emplace_back(figure.panels[i], cell_width, figure.panel_height, figure.pen);
    left[i % columns] = std::max(left[i % columns], panel.room_left());
    above[i / columns] = std::max(above[i / columns], panel.room_above());
    below[i / columns] = std::max(below[i / columns], panel.room_below());
  }
  const auto title_width = static_cast<std::size_t>((figure.width - 32) / (1.2 * kCharacterWidth));
  const Strings title = wrap(shorten(figure.title, 3 * title_width), title_width);
  Script script{.width = figure.width, .height = 14 + 20 * static_cast<double>(title.size())};
  std::vector<double> top;
  for (std::size_t row = 0; row < rows; ++row) {
    top.push_back(script.height + above[row]);
    script.height = top.back() + figure.panel_height + below[row];
  }
  const double diagram_top = script.height;
  if (figure.diagram) script.height += figure.diagram->height;
  const double foot = script.height;
  const auto foot_width = static_cast<std::size_t>((figure.width - 32) / kCharacterWidth);
  const Strings footnote = figure.footnote.empty() ? Strings{} : wrap(figure.footnote, foot_width);
  if (!footnote.empty()) script.height += 6 + 18 * static_cast<double>(footnote.size());

  std::string start =
      "set multiplot\nunset key\nset xrange [0:1]\nset yrange [0:1]\nset cbrange [0:1]\nset clip two\n"
      "set border 3 back lc rgb '#333333'\nset tics out nomirror scale 0.5 textcolor rgb '#222222'\n";
  for (std::size_t i = 0; i < title.size(); ++i)
    start += fmt::format("set label {} at screen 0.5,{} center font 'DejaVu Sans:Bold'\n",
                         gnuplot_string(title[i]), 1 - (18 + 20 * static_cast<double>(i)) / script.height);
  for (std::size_t i = 0; i < footnote.size(); ++i)
    start +=
        fmt::format("set label {} at screen 0.5,{} center tc rgb '#555555'\n", gnuplot_string(footnote[i]),
                    1 - (foot + 10 + 18 * static_cast<double>(i)) / script.height);
  script.parts.push_back({start});
  if (figure.diagram) script.parts.push_back(draw_diagram(*figure.diagram, script, diagram_top));
  for (std::size_t i = 0; i < panels.size(); ++i) {
    const double cell_left = cell_width * static_cast<double>(i % columns);
    script.parts.push_back(
        panels[i].draw(script, cell_left, cell_left + left[i % columns], top[i / columns]));
    script.parts.push_back({"unset label\nunset arrow\nunset object\n"});
  }
  script.parts.push_back({"unset multiplot\n"});
  return script;
}

}  // namespace tercafs
