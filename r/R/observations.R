# The data behind a fit, which the program's tables do not repeat.

# A file is read only if it is plain CSV, which R and the program read alike.
plain_csv <- function(path, options) {
  is_plain <- utils::file_test("-f", path) && grepl("\\.csv$", path, ignore.case = TRUE) &&
    !identical(options[["decimal"]], "comma")
  if (!is_plain) return(NULL)
  tryCatch(
    utils::read.csv(
      text = grep("^\\s*#", read_text(path), value = TRUE, invert = TRUE), check.names = FALSE,
      strip.white = TRUE, fill = FALSE, row.names = NULL
    ),
    error = function(error) NULL,
    warning = function(warning) NULL
  )
}

# The rows that `where` picks, or nothing if they cannot be told.
fitted_rows <- function(data, options) {
  if (identical(options[["series"]], "rows")) return(NULL)
  data <- if (is_table(data)) as_frame(data) else plain_csv(data, options)
  where <- named_values(options[["where"]], "where")
  for (name in unique(names(where))) {
    at <- match(tolower(where_columns(where[name])), tolower(utf8(names(data))))
    if (is.na(at)) return(NULL)
    wanted <- unlist(lapply(where[names(where) == name], as_text))
    cells <- as_text(data[[at]])
    if (!all(wanted %in% cells)) return(NULL)
    data <- data[(cells %in% wanted) != endsWith(name, "!"), , drop = FALSE]
  }
  data
}

groups_of <- function(object) {
  table <- object[["fit"]]
  groups <- unique(table[group_columns(names(table), "fit")])
  rownames(groups) <- NULL
  groups
}

# The columns of `data` that name the fit's groups, with NA for each that it lacks.
group_places <- function(object, data) {
  vapply(names(groups_of(object)), function(group) {
    stats::na.omit(match(data_names(group), utf8(names(data))))[1]
  }, 1L)
}

# The data with a row for each value, if `by` made a group of each series.
stacked_data <- function(object) {
  data <- attr(object, "data")
  places <- group_places(object, data)
  if (is.null(data) || !anyNA(places)) return(data)
  word <- names(places)[is.na(places)][1]
  series <- unique(as_text(object[["fit"]][[word]]))
  at <- match(series, utf8(names(data)))
  if (anyNA(at)) return(NULL)
  stacked <- data[rep(seq_len(nrow(data)), length(at)), -at, drop = FALSE]
  stacked[[word]] <- rep(series, each = nrow(data))
  stacked[["value"]] <- unlist(data[at], use.names = FALSE)
  stacked
}

# A variable's `label` in the data, and its `t`, `value` and `group`. Nothing if they cannot be found.
observations <- function(object, variable) {
  data <- stacked_data(object)
  scale <- attr(object, "time")
  if (is.null(data) || is.null(scale$column)) return(NULL)
  long <- from_notes(object, "^The column (.*) names the series, and (.*) has their values\\.$")
  if (length(long) > 0) {
    species <- as_text(data[[long[1]]])
    label <- matched_column(object, variable, unique(stats::na.omit(species)))
    data <- data[tolower(species) %in% tolower(label), , drop = FALSE]
  } else {
    label <- matched_column(object, variable, names(data))
  }
  if (is.null(label)) return(NULL)
  value <- data[[if (length(long) > 0) long[2] else label]]
  t <- on_scale(data[[scale$column]], scale)
  if (is.numeric(value) && !is.null(t)) {
    list(label = label, t = t, value = value, group = group_numbers(object, data))
  }
}

group_numbers <- function(object, data, places = group_places(object, data)) {
  if (length(places) == 0) rep(1L, nrow(data)) else match(row_keys(data[places]), row_keys(groups_of(object)))
}

# The fit's own tables start with the groups, though not always under the same names.
table_groups <- function(object, table) group_numbers(object, table, seq_along(groups_of(object)))
