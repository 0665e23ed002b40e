#include "lab/engine/report_values.hpp"

#include <algorithm>

#include "lab/engine/lighten.hpp"
#include "plots/scale.hpp"

namespace tercafs::lab {
namespace {

const char* stroke_word(Stroke stroke) {
  switch (stroke) {
    case Stroke::own_dashes: return "own_dashes";
    case Stroke::solid: return "solid";
    case Stroke::dashed: return "dashed";
    case Stroke::thin: return "thin";
    case Stroke::markers: return "markers";
    case Stroke::open_markers: return "open_markers";
    case Stroke::small_markers: return "small_markers";
    case Stroke::small_open_markers: return "small_open_markers";
    case Stroke::dots: return "dots";
    case Stroke::line_and_markers: break;
  }
  return "line_and_markers";
}

val line_value(const Line& line) {
  return object({{"label", line.label},
                 {"x", float_array(line.x)},
                 {"y", float_array(line.y)},
                 {"ink", line.ink},
                 {"stroke", stroke_word(line.stroke)}});
}

val band_value(const Band& band) {
  return object({{"label", band.label},
                 {"x", float_array(band.x)},
                 {"low", float_array(band.low)},
                 {"high", float_array(band.high)},
                 {"ink", band.ink}});
}

val span_value(const Span& span) {
  return object({{"label", span.label}, {"from", span.from}, {"to", span.to}, {"ink", span.ink}});
}

val box_value(const Box& box) {
  return object({{"label", box.label},
                 {"x0", box.x0},
                 {"y0", box.y0},
                 {"x1", box.x1},
                 {"y1", box.y1},
                 {"ink", box.ink}});
}

val label_value(const PointLabel& label) {
  return object({{"text", label.text}, {"x", label.x}, {"y", label.y}});
}

val axis_value(const Axis& axis) {
  val value = object({{"label", axis.label},
                      {"log", axis.log},
                      {"fromZero", axis.from_zero},
                      {"categories", axis.categories}});
  if (axis.low) value.set("low", *axis.low);
  if (axis.high) value.set("high", *axis.high);
  if (axis.dates)
    value.set("dates", object({{"origin", axis.dates->origin}, {"daysInUnit", axis.dates->days_in_unit}}));
  return value;
}

val panel_value(const Panel& panel) {
  std::vector<double> arrows;
  for (const Arrow& arrow : panel.arrows) arrows.insert(arrows.end(), {arrow.x, arrow.y, arrow.dx, arrow.dy});
  val value = object({{"title", panel.title},
                      {"x", axis_value(panel.x)},
                      {"y", axis_value(panel.y)},
                      {"lines", array_of(panel.lines, line_value)},
                      {"bands", array_of(panel.bands, band_value)},
                      {"spans", array_of(panel.spans, span_value)},
                      {"boxes", array_of(panel.boxes, box_value)},
                      {"arrows", float_array(arrows)},
                      {"labels", array_of(panel.labels, label_value)}});
  if (const auto& heat = panel.heat)
    value.set("heat", object({{"label", heat->label},
                              {"columns", heat->columns},
                              {"log", is_logarithmic(*heat)},
                              {"values", float_array(heat->values)}}));
  return value;
}

val diagram_value(const Diagram& diagram) {
  const auto shape_value = [](const Diagram::Shape& shape) {
    return object({{"x", float_array(shape.x)},
                   {"y", float_array(shape.y)},
                   {"ink", shape.ink},
                   {"opacity", shape.opacity}});
  };
  const auto text_value = [](const Diagram::Text& text) {
    return object({{"text", text.text},
                   {"x", text.x},
                   {"y", text.y},
                   {"align", std::array{"left", "centre", "right"}[static_cast<std::size_t>(text.align)]},
                   {"bold", text.bold},
                   {"ink", text.ink}});
  };
  return object({{"height", diagram.height},
                 {"shapes", array_of(diagram.shapes, shape_value)},
                 {"texts", array_of(diagram.texts, text_value)},
                 {"description", diagram.description}});
}

val light_figure_value(const Figure& figure) {
  val value = object({{"name", figure.name},
                      {"title", figure.title},
                      {"caption", figure.caption},
                      {"panels", array_of(figure.panels, panel_value)},
                      {"columns", figure.columns},
                      {"width", figure.width},
                      {"panelHeight", figure.panel_height},
                      {"pen", figure.pen},
                      {"footnote", figure.footnote}});
  if (figure.diagram) value.set("diagram", diagram_value(*figure.diagram));
  return value;
}

val table_value(const TextTable& table) {
  std::size_t columns = table.header.size();
  for (const Strings& row : table.rows) columns = std::max(columns, row.size());
  val numeric = val::array();
  for (std::size_t column = 0; column < columns; ++column) numeric.set(column, table.is_numeric(column));
  return object(
      {{"heading", table.heading}, {"header", table.header}, {"rows", table.rows}, {"numeric", numeric}});
}

}  // namespace

val figure_value(Figure figure) {
  lighten(figure);
  return light_figure_value(figure);
}

val report_value(Report report) {
  for (Figure& figure : report.figures) figure = as_shown(std::move(figure), report);
  lighten(report);
  return object({{"title", report.title},
                 {"stop", report.stop.message},
                 {"results", array_of(report.results, table_value)},
                 {"notes", report.notes},
                 {"warnings", report.warnings},
                 {"figures", array_of(report.figures, light_figure_value)},
                 {"inputs", array_of(report.inputs, table_value)},
                 {"opening", report.opening},
                 {"leadingFigures", report.leading_figures}});
}

}  // namespace tercafs::lab
