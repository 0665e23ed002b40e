# Runs over time, and fitted curves.

# The user's graphical parameters, and a label for the time that owns up to an early stop.
with_time_label <- function(x, label, given) {
  utils::modifyList(list(xlab = paste0(label, if (!is.null(attr(x, "stop"))) " (stopped early)")), given)
}

plot.tercafs_run <- function(x, stage = "adult", zone = NULL, ...) {
  if (NROW(x[["summary"]]) > 0 && missing(stage) && is.null(zone)) {
    draw_deck_ensemble(x[["summary"]], with_time_label(x, "step", list(...)))
    return(invisible(x))
  }
  tape <- x[["tape"]]
  if (nrow(tape) == 0) refuse("the run stopped before its first step, so there is nothing to draw")
  if (!all(zone %in% tape[["zone"]])) refuse("`zone` must be among %s", toString(unique(tape[["zone"]])))
  if (!all(stage %in% tape[["stage"]])) refuse("`stage` must be among %s", toString(unique(tape[["stage"]])))
  totals <- stage_totals(if (is.null(zone)) tape else tape[tape[["zone"]] %in% zone, ], stage)
  given <- with_time_label(x, "step", list(...))
  # Herbivores outnumber carnivores so far that only a logarithmic scale shows both.
  if (is.null(given[["log"]]) && identical(stage, "adult")) given$log <- "y"
  main <- paste0(toString(stage), ", ", toString(otherwise(zone, "all zones")))
  draw_lines(totals[["t"]], totals[-1], given, "count", main)
  invisible(x)
}

plot.tercafs_model <- function(x, variables = NULL, ...) {
  series <- x[["series"]]
  variables <- picked(variables, names(series)[-1])
  given <- with_time_label(x, "t", list(...))
  methods <- x[startsWith(names(x), "series-")]
  if (!is.null(x[["summary"]])) {
    in_panels(variables, function(name) draw_ensemble(x[["summary"]], name, given))
  } else if (length(methods) > 1) {
    names(methods) <- sub("^series-", "", names(methods))
    in_panels(variables, function(name) draw_runs(methods, name, given))
  } else {
    label <- if (length(variables) == 1) variables else "value"
    draw_lines(series[["t"]], series[variables], given, label)
  }
  invisible(x)
}

draw_ensemble <- function(summary, name, given) {
  part <- function(measure) summary[[paste0(name, "_", measure)]]
  t <- summary[["t"]]
  empty_panel(
    t, lapply(c("q05", "q95", "mean"), part), given,
    ylab = name, main = "Mean, with 50% and 90% of the runs"
  )
  draw_band(t, part("q05"), part("q95"))
  draw_band(t, part("q25"), part("q75"))
  graphics::lines(t, part("mean"), col = colours_for(1), lwd = 2)
}

draw_deck_ensemble <- function(summary, given) {
  in_panels(unique(summary[["population"]]), function(name) {
    rows <- summary[summary[["population"]] == name, ]
    steps <- tape_steps(rows)
    names(rows) <- paste0(name, "_", names(rows))
    draw_ensemble(cbind(t = steps, rows), name, given)
  })
}

draw_runs <- function(runs, name, given) {
  times <- lapply(runs, `[[`, "t")
  empty_panel(times, lapply(runs, `[[`, name), given, ylab = name, room = key_room(names(runs)))
  colours <- colours_for(length(runs))
  for (i in seq_along(runs)) graphics::lines(times[[i]], runs[[i]][[name]], col = colours[i], lwd = 2)
  draw_key(names(runs), col = colours, lwd = 2)
}

plot.tercafs_agents <- function(x, variables = c("sheep", "wolves"), ...) {
  series <- x[["series"]]
  in_panels(picked(variables, names(series)[-1]), function(name) {
    draw_lines(series[["t"]], series[name], with_time_label(x, "year", list(...)), name)
  })
  invisible(x)
}

plot.tercafs_fit <- function(x, variables = NULL, groups = NULL, ...) {
  curve <- if (is_deck_fit(x)) deck_totals(run_deck(x)[["tape"]]) else x[["curve"]]
  available <- if (is_deck_fit(x)) names(curve)[-1] else curve_variables(curve)
  data <- lapply(stats::setNames(nm = picked(variables, available)), observations, object = x)
  found <- lengths(data) > 0
  if (!any(found)) message("The data could not be matched to the curves in R, so only the curves are drawn.")
  if (is_deck_fit(x) && is.null(variables) && any(found)) data <- data[found]

  keys <- groups_of(x)
  all_groups <- seq_len(if (ncol(keys) == 0) 1 else nrow(keys))
  if (!all(groups %in% all_groups)) refuse("`groups` must be numbers from 1 to %d", length(all_groups))
  panels <- expand.grid(variable = seq_along(data), group = otherwise(groups, all_groups))
  curve_group <- table_groups(x, curve)
  in_panels(seq_len(nrow(panels)), function(i) {
    group <- panels$group[i]
    main <- toString(paste(names(keys), vapply(keys, function(key) format(key[group]), "")))
    name <- names(data)[panels$variable[i]]
    draw_fit(curve[curve_group == group, ], name, data[[name]], group, attr(x, "time"), main, list(...))
  })
  invisible(x)
}

draw_fit <- function(curve, variable, data, group, scale, main, given) {
  t <- as_shown_time(curve[["t"]], scale)
  low <- curve[[paste0(variable, "_low")]]
  high <- curve[[paste0(variable, "_high")]]
  rows <- which(data$group == group)
  # A wild band must not flatten the curve.
  limits <- finite_range(c(curve[[variable]], data$value[rows]))
  band <- c(low, high)
  band <- pmin(pmax(band, limits[1] - diff(limits) / 2), limits[2] + diff(limits) / 2)
  empty_panel(
    t, c(curve[[variable]], data$value[rows], band), given,
    xlab = otherwise(scale$column, "t"), ylab = otherwise(setdiff(data$label, "value"), variable), main = main
  )
  if (!is.null(low)) draw_band(t, low, high)
  graphics::lines(t, curve[[variable]], col = colours_for(1), lwd = 2)
  if (length(rows) > 0) graphics::points(as_shown_time(data$t[rows], scale), data$value[rows], pch = 20)
}
