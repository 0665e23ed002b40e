#pragma once

#include <optional>
#include "plots/scale.hpp"
#include "plots/script.hpp"

namespace tercafs {

/// One panel on its way to gnuplot. Lengths are in pixels, from the top left of the figure.
class PanelDrawing {
 public:
  /// For a cell of the figure that is `cell_width` wide, with a plotting area `height` high.
  PanelDrawing(const Panel& panel, double cell_width, double height, bool pen);

  /// The room needed around the plotting area.
  [[nodiscard]] double room_left() const;
  [[nodiscard]] double room_above() const;
  [[nodiscard]] double room_below() const { return panel_.x.label.empty() ? 34 : 56; }

  /// With the plotting area's top left corner at `left`, `top`, in a cell that starts at `cell_left`.
  ScriptPart draw(const Script& page, double cell_left, double left, double top);

 private:
  struct KeyEntry {
    std::string label;
    int ink;
    std::optional<Stroke> stroke;  ///< none for a patch of colour
    double strength = 1;
    double x = 0;
    std::size_t row = 0;
  };

  void lay_out_key();
  [[nodiscard]] double room_for_span_names() const;
  [[nodiscard]] std::string at(double x, double y) const;
  void label(std::string_view text, double x, double y, std::string_view style);
  void draw_frame(double cell_left);
  void draw_key();
  void draw_heat(const Heat& heat);
  void draw_areas();
  void draw_lines();
  /// Names each labelled point, and each line that a pen drew.
  void draw_callouts();
  void plot(std::string style, ScriptPart::Rows rows);

  const Panel& panel_;
  double cell_width_, height_;
  bool pen_;
  std::vector<double> box_x_, box_y_;
  Scale x_, y_;
  std::vector<KeyEntry> key_;
  double page_width_ = 0, page_height_ = 0, left_ = 0, top_ = 0, width_ = 0;
  ScriptPart part_;
  Strings plots_;
};

}  // namespace tercafs
