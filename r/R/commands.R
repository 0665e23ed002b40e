# One function for each command. Options come after the dots, so R never completes a shortened name.

run_deck <- function(deck = NULL, ..., set = NULL, climate = NULL, runs = NULL, seed = NULL, out = NULL) {
  invoke("run", list(deck = deck), list(
    ..., set = set, climate = climate, runs = runs, seed = seed, out = out
  ))
}

run_model <- function(model, ..., set = NULL, method = NULL, until = NULL, every = NULL, runs = NULL,
                      seed = NULL, out = NULL) {
  invoke("model", list(model = model), list(
    ..., set = set, method = method, until = until, every = every, runs = runs, seed = seed, out = out
  ))
}

analyse <- function(model, ..., set = NULL, vary = NULL, from = NULL, out = NULL) {
  options <- list(..., set = set, vary = vary, from = from, out = out)
  result <- invoke("analyse", list(model = model), options)
  if (length(vary) == 0) attr(result, "orbits") <- orbits_of(model, options)
  result
}

agents <- function(..., set = NULL, until = NULL, seed = NULL, out = NULL) {
  invoke("agents", list(), list(..., set = set, until = until, seed = seed, out = out))
}

fit <- function(model, data, ..., map = NULL, residuals = NULL, set = NULL, fix = NULL, free = NULL,
                bound = NULL, by = NULL, where = NULL, until = NULL, out = NULL) {
  if (missing(data) || is.null(data)) refuse("`data` is missing; give a data frame or the path of a table")
  options <- list(
    ..., map = map, residuals = residuals, set = set, fix = fix, free = free, bound = bound, by = by,
    where = where, until = until, out = out
  )
  result <- invoke("fit", list(model = model, data = data), options)
  attr(result, "data") <- fitted_rows(data, options)
  attr(result, "time") <- time_scale(result, options)
  result
}

compare <- function(x = NULL, ..., map = NULL, residuals = NULL, by = NULL, where = NULL, set = NULL,
                    climate = NULL, out = NULL) {
  invoke("compare", stats::setNames(list(x), if (is_table(x)) "data" else "deck"), list(
    ..., map = map, residuals = residuals, by = by, where = where, set = set, climate = climate, out = out
  ))
}

audit <- function(deck = NULL, ..., together = FALSE, runs = NULL, set = NULL, climate = NULL, seed = NULL,
                  out = NULL) {
  invoke("audit", list(deck = deck), list(
    ..., together = together, runs = runs, set = set, climate = climate, seed = seed, out = out
  ))
}

run_sweep <- function(target, vary = NULL, ..., set = NULL, runs = NULL, sample = NULL, sobol = NULL,
                      seed = NULL, out = NULL) {
  invoke("sweep", list(target = target), list(
    ..., vary = vary, set = set, runs = runs, sample = sample, sobol = sobol, seed = seed, out = out
  ))
}

merge_sweeps <- function(folders, ..., out = NULL) {
  if (!is.character(folders) || anyNA(folders)) refuse("`folders` must be the paths of the shards' folders")
  folders <- stats::setNames(as.list(folders), rep("folder", length(folders)))
  result <- invoke("merge", folders, list(..., out = out))
  class(result) <- c("tercafs_sweep", "tercafs_result")
  result
}

# The program draws orbits but puts them in no table, so they are run here for plot().
orbits_of <- function(model, options) {
  set <- named_values(options[["set"]], "set")
  orbits <- lapply(c(list(list()), orbit_starts(options[["from"]])), function(start) {
    values <- c(set[!tolower(names(set)) %in% tolower(names(start))], start)
    tryCatch(
      suppressWarnings(run_model(model, set = values, until = options[["until"]])[["series"]]),
      tercafs_input_error = function(error) NULL
    )
  })
  Filter(Negate(is.null), orbits)
}
