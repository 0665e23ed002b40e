# The estimates of a fit and their intervals.

is_deck_fit <- function(object) !is.null(attr(object, "files")[["fitted.deck"]])

# The table without the rows that measure the fit. They come last, since a parameter may be called `sse` too.
estimate_rows <- function(object) {
  table <- object[["fit"]]
  group <- table_groups(object, table)
  is_last <- !duplicated(paste(group, table[["name"]]), fromLast = TRUE)
  table[!(is_last & table[["name"]] %in% c("sse", "log_likelihood", "negbin_size")), , drop = FALSE]
}

coef.tercafs_fit <- function(object, ...) {
  chkDots(...)
  rows <- estimate_rows(object)
  groups <- groups_of(object)
  if (ncol(groups) == 0) return(stats::setNames(rows[["value"]], rows[["name"]]))
  names <- unique(rows[["name"]])
  values <- matrix(NA_real_, nrow(groups), length(names), dimnames = list(NULL, names))
  values[cbind(table_groups(object, rows), match(rows[["name"]], names))] <- rows[["value"]]
  cbind(groups, values)
}

check_level <- function(level) {
  if (!isTRUE(all.equal(level, 0.95))) refuse("tercafs gives only 95%% intervals, so `level` must be 0.95")
}

confint.tercafs_fit <- function(object, parm, level = 0.95, ...) {
  chkDots(...)
  check_level(level)
  rows <- estimate_rows(object)
  if (!missing(parm)) {
    names <- unique(rows[["name"]])
    wanted <- if (is.numeric(parm)) names[parm] else parm
    if (!all(wanted %in% names)) refuse("`parm` must be among %s", toString(names))
    place <- match(rows[["name"]], wanted)
    rows <- rows[order(ifelse(is.na(place), NA, table_groups(object, rows)), place, na.last = NA), ]
  }
  end <- function(side, infinity) {
    ifelse(is.na(rows[[side]]) & rows[["open"]] %in% c(side, "both"), infinity, rows[[side]])
  }
  ends <- cbind(`2.5 %` = end("low", -Inf), `97.5 %` = end("high", Inf))
  groups <- names(groups_of(object))
  if (length(groups) > 0) return(list2DF(c(rows[c(groups, "name")], as.data.frame(ends))))
  rownames(ends) <- rows[["name"]]
  ends
}
