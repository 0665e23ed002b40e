#include "plots/script.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "plots/lettering.hpp"
#include "plots/panel_drawing.hpp"

namespace tercafs {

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
