# A fit's curves at new times. The fitted model is run again, so no value is interpolated.

predict.tercafs_fit <- function(object, newdata = NULL, interval = c("none", "confidence"), level = 0.95,
                                ...) {
  if (...length() > 0) refuse("predict() takes only `newdata`, `interval` and `level`")
  banded <- match.arg(interval) == "confidence"
  check_level(level)
  if (banded && is_deck_fit(object)) refuse("the fit of a deck has no confidence band")
  rows <- rows_to_predict(object, otherwise_fitted(newdata, object))

  parts <- lapply(split(seq_along(rows$t), rows$group), function(at) {
    values <- if (is_deck_fit(object)) {
      deck_values(object, rows$t[at])
    } else {
      model_values(object, rows$group[at[1]], rows$t[at], banded)
    }
    rownames(values) <- at
    values
  })
  values <- do.call(rbind, unname(parts))[as.character(seq_along(rows$t)), , drop = FALSE]
  groups <- lapply(groups_of(object), `[`, rows$group)
  list2DF(c(groups, if (is_date(rows$times)) list(date = rows$times), list(t = rows$t), values))
}

otherwise_fitted <- function(newdata, object) {
  if (!is.null(newdata)) return(newdata)
  if (is.null(attr(object, "time")$column)) refuse("give `newdata`, since the data's times are not at hand")
  attr(object, "data")
}

# Gives the `times` as they were asked for, their `t` and their `group`. Without a group, all are meant.
rows_to_predict <- function(object, newdata) {
  scale <- attr(object, "time")
  times <- if (is.list(newdata) && !is_date(newdata)) time_column(newdata, scale) else newdata
  if (inherits(times, "POSIXlt")) times <- as.POSIXct(times)
  t <- on_scale(times, scale)
  if (length(t) == 0 || any(is.infinite(t))) {
    refuse("the times in `newdata` must be finite numbers in the fit's own time, or of the data's own kind")
  }
  rows <- group_rows(object, if (is.list(newdata) && !is_date(newdata)) newdata, length(t))
  list(times = times[rows$at], t = t[rows$at], group = rows$group)
}

# Pairs each row of `newdata` with every group that agrees with what the row says of its group.
group_rows <- function(object, newdata, count) {
  groups <- groups_of(object)
  if (ncol(groups) == 0) return(list(at = seq_len(count), group = rep(1L, count)))
  places <- group_places(object, newdata)
  named <- !is.na(places)
  if (!any(named)) return(expand.grid(at = seq_len(count), group = seq_len(nrow(groups))))
  agreeing <- split(seq_len(nrow(groups)), row_keys(groups[named]))[row_keys(newdata[places[named]])]
  unknown <- which(lengths(agreeing) == 0)
  if (length(unknown) > 0) refuse("row %d of `newdata` is of a group that was not fitted", unknown[1])
  list(at = rep(seq_len(count), lengths(agreeing)), group = unlist(agreeing, use.names = FALSE))
}

time_column <- function(newdata, scale) {
  names <- unique(c(scale$column, "t"))
  found <- intersect(names, names(newdata))
  if (length(found) == 0) refuse("`newdata` needs the column %s", paste(names, collapse = " or "))
  newdata[[found[1]]]
}

model_values <- function(object, group, t, banded) {
  files <- attr(object, "files")
  model <- files[[otherwise(attr(object, "group_models")[group], "fitted.ode")]]
  if (is.null(model)) refuse("this fit has no fitted model to run; its warnings say why")
  curve <- object[["curve"]][table_groups(object, object[["curve"]]) == group, ]
  start <- curve[["t"]][1]
  if (any(t < start, na.rm = TRUE)) {
    refuse("the fitted model starts at t = %s, and cannot be run back to %s", start, min(t, na.rm = TRUE))
  }
  values <- run_at(model, start, t)
  if (banded) with_band(values, t, curve) else values
}

# Euclid's algorithm, for lengths that hold rounding errors. Gives the span if it finds no coarse step.
common_step <- function(lengths, rounding, most_steps = 20000) {
  span <- max(lengths)
  steps <- 1
  for (length in lengths) {
    larger <- span / steps
    while (length > span / most_steps / 2) {
      rest <- abs(larger - length * round(larger / length))
      larger <- length
      length <- rest
    }
    steps <- round(span / larger)
  }
  step <- span / steps
  if (steps <= most_steps && all(abs(lengths - step * round(lengths / step)) <= rounding)) step else span
}

# The program writes rows at even steps, and at the end. Times on a common grid take one run, and others
# take a run each.
run_at <- function(model, start, t) {
  wanted <- sort(unique(c(start, t)))
  end <- max(wanted)
  rounding <- 8 * .Machine$double.eps * max(abs(wanted))
  every <- if (end > start) common_step(wanted - start, rounding)
  grid <- run_model(model, until = end, every = every)[["series"]]
  nearest <- grid[round((wanted - start) / otherwise(every, 1)) + 1, , drop = FALSE]

  # After a stop there are no rows, and the values stay missing.
  for (i in which(abs(nearest[["t"]] - wanted) > rounding)) {
    run <- run_model(model, until = wanted[i], every = wanted[i] - start)[["series"]]
    nearest[i, ] <- run[match(wanted[i], run[["t"]]), ]
  }
  nearest[match(t, wanted), -1, drop = FALSE]
}

curve_variables <- function(curve) {
  names <- names(curve)[-seq_len(match("t", names(curve)))]
  names[seq_along(names) %% 3 == 1]
}

# The band's distance from the curve is read off the fit's own fine grid.
with_band <- function(values, t, curve) {
  if (any(t > max(curve[["t"]]), na.rm = TRUE)) {
    refuse("the band ends at t = %s; fit again with `until` to take it further", max(curve[["t"]]))
  }
  for (name in intersect(curve_variables(curve), names(values))) {
    for (end in paste0(name, c("_low", "_high"))) {
      reach <- stats::approx(curve[["t"]], curve[[end]] - curve[[name]], t, na.rm = FALSE)$y
      values[[end]] <- values[[name]] + reach
    }
  }
  values
}

# The step of each row of a tape, counted on through the cycles.
tape_steps <- function(tape) (tape[["cycle"]] - 1) * max(tape[["k"]]) + tape[["k"]]

# The series that a deck can be fitted to: the adults of each class, their sums, and any plants.
deck_totals <- function(tape) {
  totals <- stage_totals(tape, "adult")
  classes <- names(totals)[-1]
  species <- sub("^([AB])[NS]$|^(.+)_(UNDER)?FED$", "\\1\\2", classes)
  hunts <- species != classes
  sum_of <- function(wanted) rowSums(totals[classes[wanted]])
  sums <- lapply(stats::setNames(nm = unique(species[hunts])), function(name) sum_of(species == name))
  plants <- if ("plant" %in% tape[["stage"]]) list(plants = rowSums(stage_totals(tape, "plant")[-1]))
  levels <- list(carnivores = sum_of(hunts), herbivores = sum_of(!hunts))
  list2DF(lapply(c(totals, sums, levels, plants), unname))
}

stage_totals <- function(tape, stage) {
  rows <- tape[["stage"]] %in% stage
  population <- factor(tape[["population"]][rows], unique(tape[["population"]][rows]))
  sums <- tapply(tape[["count"]][rows], list(tape_steps(tape)[rows], population), sum)
  data.frame(t = as.double(rownames(sums)), sums, check.names = FALSE, row.names = NULL)
}

# Between two steps the counts lie on a straight line, as they do in the fit.
deck_values <- function(object, t) {
  totals <- deck_totals(run_deck(object)[["tape"]])
  last <- max(totals[["t"]])
  if (any(t < 1 | t > last, na.rm = TRUE)) {
    refuse("the fitted deck has the steps 1 to %s; give the fit to run_deck() to set more CYCLES", last)
  }
  list2DF(lapply(totals[-1], function(counts) stats::approx(totals[["t"]], counts, t)$y))
}
