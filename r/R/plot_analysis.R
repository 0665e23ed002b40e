# Equilibria, bifurcation diagrams and maps of regimes.

is_stable <- function(type) startsWith(type, "stable")

state_columns <- function(table) names(table)[seq_len(match("type", names(table), nomatch = 1) - 1)]

plot.tercafs_analyse <- function(x, variables = NULL, ...) {
  if (!is.null(x[["regimes"]])) {
    draw_regimes(x[["regimes"]], list(...))
  } else if (!is.null(x[["bifurcation"]])) {
    table <- x[["bifurcation"]]
    # A model with seasons has the period of its long run in place of a type.
    names <- otherwise(state_columns(table)[-1], names(table)[-(1:2)])
    in_panels(picked(variables, names), function(name) draw_branches(table, x[["changes"]], name, list(...)))
  } else {
    draw_phases(x[["equilibria"]], attr(x, "orbits"), variables, list(...))
  }
  invisible(x)
}

draw_regimes <- function(regimes, given) {
  regime <- factor(regimes[["regime"]], unique(regimes[["regime"]]))
  colours <- colours_for(nlevels(regime))
  draw_cells(regimes[1:2], as.integer(regime), colours, 0:nlevels(regime) + 0.5, levels(regime), given)
}

# A grid of coloured cells, with its key in the right margin. Several values in one cell give their mean.
draw_cells <- function(axes, values, colours, breaks, key, given, main = NULL) {
  levels <- lapply(axes, function(axis) sort(unique(axis)))
  cells <- tapply(values, Map(match, axes, levels), mean, na.rm = TRUE)
  margins <- graphics::par("mai")
  wanted <- max(graphics::strwidth(key, "inches", cex = 0.85)) + 0.55
  old <- graphics::par(mai = replace(margins, 4, min(wanted, 0.45 * graphics::par("fin")[1])))
  on.exit(graphics::par(old))
  do.call(graphics::image, utils::modifyList(list(
    x = levels[[1]], y = levels[[2]], z = cells, col = colours, breaks = breaks, xlab = names(axes)[1],
    ylab = names(axes)[2], main = main
  ), given))
  corner <- c(graphics::grconvertX(1, "npc"), graphics::grconvertY(1, "npc"))
  graphics::legend(corner[1], corner[2], rev(key), fill = rev(colours), bty = "n", xpd = NA, cex = 0.85)
}

draw_branches <- function(table, changes, name, given) {
  key <- if ("type" %in% names(table)) c("stable", "not stable")
  empty_panel(table[[1]], table[[name]], given, xlab = names(table)[1], ylab = name, room = 2 * key_room(key))
  stable <- if (is.null(key)) TRUE else is_stable(table[["type"]])
  colours <- colours_for(2)
  shapes <- c(16, 1)
  graphics::points(table[[1]], table[[name]], pch = shapes[2 - stable], col = colours[2 - stable], cex = 0.6)
  draw_key(key, pch = shapes, col = colours)
  if (NROW(changes) > 0) {
    graphics::points(changes[[1]], changes[[name]], pch = 18, cex = 1.5)
    graphics::text(changes[[1]], changes[[name]], changes[["kind"]], pos = 3, cex = 0.85, xpd = NA)
  }
}

# The plane of two variables, or one variable over time.
draw_phases <- function(equilibria, orbits, variables, given) {
  names <- state_columns(equilibria)
  if (length(names) == 0 && length(orbits) > 0) names <- names(orbits[[1]])[-1]
  variables <- utils::head(picked(variables, names), 2)
  across <- if (length(variables) == 2) variables[1] else "t"
  up <- variables[length(variables)]
  orbits <- Filter(function(orbit) all(c(across, up) %in% names(orbit)), orbits)
  key <- if (NROW(equilibria) > 0) c("stable", "not stable")
  values <- function(name) c(unlist(lapply(orbits, `[[`, name)), equilibria[[name]])
  empty_panel(values(across), values(up), given, xlab = across, ylab = up, room = key_room(key))
  colours <- colours_for(length(orbits))
  for (i in seq_along(orbits)) graphics::lines(orbits[[i]][c(across, up)], col = colours[i], lwd = 2)
  if (is.null(key)) return()

  stable <- is_stable(equilibria[["type"]])
  if (across == "t") {
    graphics::abline(h = equilibria[[up]], lty = 2 - stable)
    draw_key(key, lty = 1:2)
  } else {
    graphics::points(equilibria[[across]], equilibria[[up]], pch = ifelse(stable, 16, 1), cex = 1.4)
    draw_key(key, pch = c(16, 1))
  }
}
