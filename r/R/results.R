# The program's JSON as data frames.

# A column with no values does not show its type, so those of text are listed. The rest hold numbers.
text_columns <- list(
  tape = c("zone", "stage", "population"),
  flows = c("species", "stage", "cause", "by"),
  summary = "population",
  attractor = "kind",
  regimes = c("regime", "kind"),
  equilibria = "type",
  bifurcation = "type",
  changes = "kind",
  fit = c("name", "open"),
  compare = c("model", "series", "values", "rates", "doubt"),
  mechanisms = c("mechanism", "series", "status"),
  audit = c("name", "kind", "population", "low_status", "high_status"),
  sweep = "status",
  together = "status",
  sobol = c("output", "name"),
  shares = c("output", "name"),
  bands = c("zone", "stage", "population"),
  statements = c("statement", "nearly_every")
)

as_column <- function(values, is_text = FALSE) {
  present <- lengths(values) > 0
  values <- values[present]
  column <- unlist(values)
  if (is.character(column) || is_text) {
    # A column may mix words and numbers, and unlist() would round the numbers.
    numbers <- vapply(values, is.numeric, NA)
    values[numbers] <- number_text(unlist(values[numbers]))
    column <- as.character(unlist(values))
  } else if (!is.logical(column)) {
    column <- as.double(column)
  }
  column[match(seq_along(present), which(present))]
}

as_table <- function(columns, stem, call) {
  table <- Map(as_column, columns, names(columns) %in% text_columns[[stem]])
  groups <- group_columns(names(table), stem)
  table <- Map(function(column, name) {
    original <- if (name %in% groups) original_labels(column, name, call$sheets[["data"]])
    if (!is.null(original)) return(original)
    if (is.character(column)) without_aliases(column, call$sheets) else column
  }, table, names(table))
  names(table) <- without_aliases(names(table), call$sheets)
  list2DF(table)
}

# With `by`, the columns that name a group stand before the table's own.
group_columns <- function(names, stem) {
  first <- match(c(fit = "name", curve = "t", compare = "model")[stem], names, nomatch = 1)
  names[seq_len(first - 1)]
}

# The names in the data that a group's column may have come from.
data_names <- function(group) c(group, sub("^group_", "", group))

# A group's labels as the user's data frame has them, be they factors, dates or numbers.
original_labels <- function(labels, group, sheet) {
  at <- stats::na.omit(match(data_names(group), sheet$names))[1]
  if (is.na(at)) return(NULL)
  cells <- sheet$cells[[at]]
  column <- sheet$frame[[at]]
  rows <- match(as_text(labels), cells)
  if (is.numeric(column)) rows[is.na(rows)] <- match(suppressWarnings(as.double(labels[is.na(rows)])), column)
  if (!anyNA(rows)) column[rows]
}

stop_of <- function(stop, in_r_terms) {
  if (is.null(stop)) return(NULL)
  time <- as.double(otherwise(stop[["time"]], NA))
  list(reason = stop[["reason"]], time = time, message = in_r_terms(stop[["message"]]))
}

text_file_times <- function(folder) {
  names <- list.files(folder, "\\.(ode|deck|txt)$")
  stats::setNames(as.double(file.mtime(paste0(folder, "/", names, recycle0 = TRUE))), names)
}

# The user's folder may hold other files, so only those that the call has written are taken.
new_text_files <- function(folder, before) {
  now <- text_file_times(folder)
  names <- names(now)[!(names(now) %in% names(before) & now == before[names(now)])]
  stats::setNames(nm = utf8(names), lapply(names, function(name) {
    lines <- read_text(paste0(folder, "/", name))
    if (endsWith(name, ".ode")) with_table_paths(lines, folder) else lines
  }))
}

# The name of each group's fitted model, in the order of the table. A model's first line names its group.
group_models <- function(tables, result) {
  groups <- group_columns(names(tables[["fit"]]), "fit")
  if (length(groups) == 0) return(NULL)
  keys <- unique(list2DF(lapply(tables[["fit"]][groups], as_column)))
  sides <- sprintf("(?:\\Q%s\\E|\\Q%s\\E)=(.*)", groups, sub("^group_", "", groups))
  pattern <- sprintf(", where %s$", paste(sides, collapse = " "))
  files <- attr(result, "files")
  named <- Filter(length, lapply(files[startsWith(names(files), "fitted-")], function(lines) {
    captures(pattern, lines[1])
  }))
  file_keys <- lapply(seq_along(keys), function(i) {
    labels <- vapply(named, `[`, "", i)
    if (is.numeric(keys[[i]])) as_column(lapply(labels, json_number)) else replace(labels, labels == "", NA)
  })
  names(named)[match(row_keys(keys), row_keys(file_keys))]
}

json_number <- function(text) tryCatch(jsonlite::parse_json(text), error = function(error) NULL)

# One string for each row of these columns. The quotes tell the label "NA" from a missing one.
row_keys <- function(columns) {
  do.call(paste, unname(lapply(columns, function(column) encodeString(as_text(column), quote = "'"))))
}

shortened <- function(table, width = 70) {
  list2DF(lapply(table, function(column) {
    if (!is.character(column)) return(column)
    ifelse(nchar(column) > width, paste0(substr(column, 1, width - 3), "..."), column)
  }))
}

print.tercafs_result <- function(x, rows = 12, ...) {
  for (stem in names(x)) {
    table <- x[[stem]]
    cat(sprintf("$%s: %d row%s\n", stem, nrow(table), if (nrow(table) == 1) "" else "s"))
    # Estimates are the answer, while the first rows of a long table only show its form.
    shown <- if (nrow(table) <= rows || (stem == "fit" && missing(rows))) nrow(table) else ceiling(rows / 2)
    if (shown > 0) print(shortened(utils::head(table, shown)), row.names = FALSE, ...)
    if (shown < nrow(table)) cat(sprintf("... and %d more\n", nrow(table) - shown))
    cat("\n")
  }
  files <- names(attr(x, "files"))
  writeLines(strwrap(exdent = 2, c(
    attr(x, "notes"),
    if (length(files) > 0) paste("Files:", toString(files, 200)),
    sprintf("Warning: %s", attr(x, "warnings")),
    sprintf("PARTIAL RESULTS: %s", attr(x, "stop")$message)
  )))
  invisible(x)
}
