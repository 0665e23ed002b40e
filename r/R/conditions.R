# The program's warnings, stops and errors as R's conditions, in R's spelling.

fail <- function(class, message, ...) stop(errorCondition(message, ..., class = c(class, "tercafs_error")))

refuse <- function(format, ...) fail("tercafs_input_error", sprintf(format, ...))

signal_conditions <- function(result, status, error) {
  for (message in attr(result, "warnings")) warning(warningCondition(message, class = "tercafs_warning"))
  if (status == 2) fail("tercafs_input_error", otherwise(error, "tercafs refused its input"))
  if (length(error) > 0 || !status %in% c(0, 3)) {
    fail("tercafs_system_error", otherwise(error, "tercafs failed"), result = result)
  }
  stop <- attr(result, "stop")
  if (!is.null(stop)) {
    warning(warningCondition(
      paste(stop$message, "The results are partial."),
      reason = stop$reason, time = stop$time, result = result, class = c("tercafs_stop", "tercafs_warning")
    ))
  }
}

known_options <- c(
  "animate", "bound", "by", "climate", "dates", "decimal", "dt", "every", "extinct_below", "fix", "format",
  "free", "from", "listing_lines", "log", "map", "max_animals", "max_events", "max_step", "max_steps",
  "method", "no_plots", "out", "quiet", "residuals", "resume", "runs", "sample", "seed", "series", "set",
  "shard", "sheet", "sobol", "species", "stream", "style", "threads", "time_origin", "time_step",
  "time_unit", "together", "tolerance", "trajectories", "until", "values", "vary", "where"
)

function_names <- c(
  run = "run_deck", model = "run_model", sweep = "run_sweep", merge = "merge_sweeps", analyse = "analyse",
  agents = "agents", fit = "fit", compare = "compare", audit = "audit"
)

# Words that messages give as an option's value.
known_choices <- c(
  residuals = "raw|log|poisson|negbin", method = "adaptive|euler|rk45|rk4|stiff|map|ssa|tau",
  by = "series|well|step|cycle", dates = "dmy|mdy|ymd", decimal = "point|comma", series = "rows|columns"
)

respelled <- function(text, given = character()) {
  swap <- function(pattern, replacement) text <<- gsub(pattern, replacement, text, perl = TRUE)
  swap("--map (\\w+)=COLUMN --map (\\w+)=COLUMN", "`map = c(\\1 = \"COLUMN\", \\2 = \"COLUMN\")`")
  swap("--map (\\w+)=COLUMN", "`map = c(\\1 = \"COLUMN\")`")
  for (name in names(known_choices)) {
    swap(sprintf("--%s (%s)\\b", name, known_choices[[name]]), sprintf("`%s = \"\\1\"`", name))
  }
  for (command in names(function_names)) {
    swap(sprintf("tercafs %s --help", command), paste0("?", function_names[[command]]))
    swap(sprintf("'tercafs %s'", command), paste0(function_names[[command]], "()"))
    swap(sprintf("^%s(?= has no option)", command), paste0(function_names[[command]], "()"))
  }
  swap("(has no option --[\\w-]+)=\\S*?(?= \\(did you mean|; see)", "\\1")
  for (name in union(known_options, given)) {
    swap(sprintf("(?<![\\w-])--%s(?![\\w-])", chartr("_", "-", name)), sprintf("`%s`", name))
  }
  text
}

# A sheet's first line is its header, so its line 4 is the data frame's row 3.
with_row_numbers <- function(text, pattern, format) {
  found <- gregexpr(pattern, text, perl = TRUE)
  regmatches(text, found) <- lapply(regmatches(text, found), function(place) {
    sprintf(format, as.integer(sub("^\\D*(\\d+).*", "\\1", place)) - 1L)
  })
  text
}

reworded <- function(text, call, scratch) {
  if (length(text) == 0) return(text)
  text <- gsub(paste0(utf8(scratch), "/"), "", text, fixed = TRUE)
  for (name in names(call$sheets)) {
    # The lines that follow would quote the sheet, which the user has never seen.
    text <- gsub(sprintf("(\\b%s:\\d+:\\d+: [^\n]*)\n    [^\n]*\n *\\^", name), "\\1", text, perl = TRUE)
    text <- with_row_numbers(text, sprintf("\\b%s:\\d+(:\\d+)?", name), paste0(name, ", row %d"))
  }
  if (!is.null(call$sheets[["data"]])) {
    text <- with_row_numbers(text, "\\bline \\d+(?= has a negative|: ')", "row %d")
  }
  if (any(grepl("--|tercafs ", text))) text <- respelled(text, names(call$options))
  without_aliases(text, call$sheets)
}
