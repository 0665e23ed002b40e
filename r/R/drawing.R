# What the plot methods share.

colours_for <- function(count) {
  if (count > 8) return(grDevices::hcl.colors(count, "Dark 3"))
  unname(grDevices::palette.colors(9, "Okabe-Ito"))[c(6, 7, 4, 8, 2, 3, 1, 9)][seq_len(count)]
}

most_panels <- 12

# Draws one panel for each item. A single panel leaves the user's own layout as it is.
in_panels <- function(items, draw) {
  if (length(items) > most_panels) {
    message(sprintf("Only the first %d of %d panels are drawn.", most_panels, length(items)))
    items <- items[seq_len(most_panels)]
  }
  if (length(items) > 1) {
    old <- graphics::par(c("mfrow", "cex", "mar", "mgp"))
    on.exit(graphics::par(old))
    graphics::par(mfrow = grDevices::n2mfrow(length(items)), mar = c(3.5, 3.8, 1.8, 1), mgp = c(2.2, 0.7, 0))
  }
  for (item in items) draw(item)
}

finite_range <- function(x, log = FALSE) {
  x <- as.double(unlist(x))
  x <- x[is.finite(x) & (!log | x > 0)]
  if (length(x) == 0) c(1, 1) else range(x)
}

# The user's graphical parameters in `given` win over ours. `room` is a share of the height, kept for a key.
empty_panel <- function(x, y, given, ..., room = 0) {
  settings <- utils::modifyList(list(type = "n", log = "", ...), given)
  log_y <- grepl("y", settings$log)
  limits <- finite_range(y, log_y)
  limits[2] <- if (log_y) limits[2] * (limits[2] / limits[1])^room else limits[2] + room * diff(limits)
  across <- finite_range(x, grepl("x", settings$log))
  if (inherits(x, "POSIXct")) across <- .POSIXct(across, "UTC")
  do.call(graphics::plot, c(list(across, limits), settings))
}

key_columns <- 4

key_room <- function(labels) {
  if (length(labels) %in% 2:16) 0.07 * ceiling(length(labels) / key_columns) + 0.04 else 0
}

draw_key <- function(labels, ...) {
  if (key_room(labels) == 0) return()
  columns <- min(length(labels), key_columns)
  graphics::legend("top", paste0(labels, "  "), ..., ncol = columns, bty = "n", cex = 0.85)
}

draw_lines <- function(x, lines, given, ylab, main = NULL) {
  empty_panel(x, lines, given, ylab = ylab, main = main, room = key_room(names(lines)))
  colours <- colours_for(length(lines))
  for (i in seq_along(lines)) {
    graphics::lines(x, lines[[i]], col = colours[i], lwd = 2, type = if (length(x) > 1) "l" else "p")
  }
  draw_key(names(lines), col = colours, lwd = 2)
}

draw_band <- function(x, low, high) {
  known <- !is.na(low) & !is.na(high)
  edges <- graphics::grconvertY(c(-0.1, 1.1), "npc")
  y <- pmin(pmax(c(low[known], rev(high[known])), edges[1]), edges[2])
  x <- as.double(x[known])
  graphics::polygon(c(x, rev(x)), y, col = grDevices::adjustcolor(colours_for(1), 0.2), border = NA)
}

# A row for each label, from the top down, with a dot for each of the `series`.
draw_dots <- function(labels, series, given, xlab, main = NULL, mark = 0, ...) {
  width <- max(0, graphics::strwidth(labels, "inches"))
  size <- min(0.85, 0.55 * graphics::par("fin")[1] / width)
  old <- graphics::par(mai = replace(graphics::par("mai"), 2, 1.1 * size * width + 0.3))
  on.exit(graphics::par(old))
  rows <- rev(seq_along(labels))
  empty_panel(
    c(unlist(series), mark), c(0.5, length(labels) + 0.5), utils::modifyList(list(...), given),
    xlab = xlab, ylab = "", main = main, yaxt = "n", room = key_room(names(series))
  )
  graphics::axis(2, rows, labels, las = 1, cex.axis = size, gap.axis = -1)
  graphics::abline(h = rows, col = "grey90")
  graphics::abline(v = mark, col = "grey60")
  colours <- colours_for(length(series))
  shapes <- rep_len(c(16, 2), length(series))
  for (i in seq_along(series)) graphics::points(series[[i]], rows, pch = shapes[i], col = colours[i])
  draw_key(names(series), col = colours, pch = shapes)
}

# The columns that the user picks, or else all.
picked <- function(variables, available) {
  if (!all(variables %in% available)) refuse("`variables` must be among %s", toString(available, 200))
  otherwise(variables, available)
}
