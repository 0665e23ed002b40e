# Comparisons, audits and sweeps.

plot.tercafs_compare <- function(x, ...) {
  if (NROW(x[["mechanisms"]]) > 0) {
    table <- x[["mechanisms"]]
    ratios <- lapply(c(herbivores = "herbivores", carnivores = "carnivores"), function(series) {
      rows <- table[table[["series"]] == series, ]
      rows[["ratio"]][match(unique(table[["mechanism"]]), rows[["mechanism"]])]
    })
    draw_dots(
      unique(table[["mechanism"]]), ratios, list(...), "final count without it, over that with it",
      main = "What each mechanism does", mark = 1, log = "x"
    )
  } else {
    table <- utils::head(x[["compare"]], 40)
    groups <- lapply(table[group_columns(names(table), "compare")], format)
    doubt <- ifelse(table[["rates"]] %in% "sound", "", sprintf(" (%s)", table[["rates"]]))
    parts <- c(unname(groups), list(table[["series"]], paste0(table[["model"]], doubt)))
    labels <- do.call(paste, c(parts, sep = ", "))
    draw_dots(labels, list(table[["explained"]]), list(...), "share of the variance explained", mark = 0:1)
  }
  invisible(x)
}

plot.tercafs_audit <- function(x, rows = 20, ...) {
  if (is.null(x[["statements"]])) {
    table <- utils::head(x[["audit"]], rows)
    effects <- list(`low trial` = table[["low_effect"]], `high trial` = table[["high_effect"]])
    draw_dots(table[["name"]], effects, list(...), "largest change in a final count, as a share")
  } else {
    table <- x[["statements"]]
    table <- utils::head(table[order(-table[["share"]]), ], if (missing(rows)) 40 else rows)
    draw_dots(table[["statement"]], list(table[["share"]]), list(...), "share of finished runs", mark = 0:1)
  }
  invisible(x)
}

plot.tercafs_sweep <- function(x, variables = NULL, ...) {
  if (!is.null(x[["sobol"]])) {
    table <- x[["sobol"]]
    in_panels(picked(variables, unique(table[["output"]])), function(name) {
      rows <- table[table[["output"]] == name, ]
      draw_dots(rows[["name"]], rows[c("first", "total")], list(...), "share of the variance", name, 0:1)
    })
    return(invisible(x))
  }
  table <- x[["sweep"]]
  status <- match("status", names(table))
  inputs <- table[if (status > 2) 2:(status - 1) else 1]
  outputs <- Filter(is.numeric, table[-seq_len(status)])
  # A stopped run may keep the values that it had reached, which are not final.
  outputs[table[["status"]] != "ok", ] <- NA
  outputs <- Filter(function(values) !all(is.na(values)), outputs)
  if (length(outputs) == 0) refuse("no run finished, so there is nothing to draw")
  variables <- picked(variables, names(outputs))
  if (is_full_grid(inputs)) {
    in_panels(variables, function(name) draw_heat(inputs, outputs[[name]], name, list(...)))
  } else {
    panels <- expand.grid(input = names(inputs), output = variables, stringsAsFactors = FALSE)
    in_panels(seq_len(nrow(panels)), function(i) {
      draw_response(inputs[panels$input[i]], outputs[panels$output[i]], length(inputs) == 1, list(...))
    })
  }
  invisible(x)
}

is_full_grid <- function(inputs) {
  sizes <- lengths(lapply(inputs, unique))
  length(inputs) == 2 && all(vapply(inputs, is.numeric, NA)) && all(sizes > 1) &&
    prod(sizes) == nrow(unique(inputs))
}

draw_heat <- function(inputs, values, name, given) {
  breaks <- pretty(finite_range(values), 8)
  if (length(breaks) < 2) breaks <- breaks + c(-0.5, 0.5)
  ends <- format(breaks, trim = TRUE)
  key <- paste(utils::head(ends, -1), "to", ends[-1])
  draw_cells(inputs, values, grDevices::hcl.colors(length(key)), breaks, key, given, name)
}

# A dot for each run. With one input, a line joins the means of its values.
draw_response <- function(input, output, is_alone, given) {
  levels <- sort(unique(input[[1]]))
  is_words <- !is.numeric(levels)
  x <- if (is_words) match(input[[1]], levels) else input[[1]]
  empty_panel(
    if (is_words) c(0.5, length(levels) + 0.5) else x, output, given,
    xlab = names(input), ylab = names(output), xaxt = if (is_words) "n" else "s"
  )
  if (is_words) graphics::axis(1, seq_along(levels), levels)
  graphics::points(x, output[[1]], pch = 20, col = grDevices::adjustcolor(colours_for(1), 0.6))
  if (is_alone && !is_words && names(input) != "run") {
    graphics::lines(levels, tapply(output[[1]], match(x, levels), mean, na.rm = TRUE), col = colours_for(1))
  }
}
