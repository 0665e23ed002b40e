# R's arguments as the program's options.

checked_options <- function(options) {
  names <- otherwise(names(options), rep("", length(options)))
  if (!all(grepl("^[A-Za-z][A-Za-z0-9_.-]*$", names))) {
    refuse("every option needs its name, as in `until = 50`")
  }
  names(options) <- chartr(".-", "__", names)
  options <- Filter(function(value) !is.null(value) && !isFALSE(value), options)
  for (name in names(options)[duplicated(names(options))]) refuse("`%s` is given twice", name)
  for (name in intersect(names(options), c("json", "help", "version"))) {
    refuse("`%s` is not an option in R", name)
  }
  if (is.data.frame(options[["vary"]])) refuse("`vary` takes every combination, so give a list, and not rows")
  options
}

option_arguments <- function(command, options) {
  takes_ranges <- command == "analyse" || any(c("sample", "sobol") %in% names(options))
  unlist(use.names = FALSE, Map(function(name, value) {
    flag <- paste0("--", chartr("_", "-", name))
    if (isTRUE(value)) return(flag)
    values <- switch(name,
      set = , map = , where = , fix = pair_texts(value, name),
      bound = pair_texts(value, name, bound_text),
      vary = pair_texts(value, name, function(x, place) variation_text(x, place, takes_ranges)),
      from = vapply(orbit_starts(value), function(start) paste(pair_texts(start, name), collapse = ","), ""),
      by = value_texts(value, name),
      out = , climate = value,
      if (is.list(value) && !is_date(value)) pair_texts(value, name) else list_text(value, name)
    )
    if (!all(nzchar(values))) refuse("`%s` is empty", name)
    sprintf("%s=%s", flag, values)
  }, names(options), options))
}

value_texts <- function(x, place) {
  if (!is.atomic(x) && !is_date(x)) refuse("`%s` must be numbers or text, not a %s", place, class(x)[1])
  if (length(x) == 0 || anyNA(x)) refuse("`%s` has a missing value", place)
  if (inherits(x, "difftime") && !inherits(x, "hms")) {
    refuse("`%s` must be a plain number in the model's unit of time, not a difftime", place)
  }
  if (is.logical(x)) ifelse(x, "YES", "NO") else as_text(x)
}

list_text <- function(x, place) paste(value_texts(x, place), collapse = ",")

single_text <- function(x, place) {
  if (length(x) > 1) refuse("`%s` must be one value, not %d", place, length(x))
  value_texts(x, place)
}

# A list with a name for each value. Text such as "a=1" is split, and a bare word keeps the name "".
named_values <- function(x, place) {
  if (!is.null(x) && !is.list(x) && !is.atomic(x)) refuse("`%s` must be a named list", place)
  x <- as.list(x)
  names(x) <- utf8(otherwise(names(x), rep("", length(x))))
  for (i in which(names(x) == "")) {
    if (!is_string(x[[i]])) refuse("each value in `%s` needs a name, as in list(a = 1)", place)
    sides <- captures("^([^=]+)=(.*)$", utf8(x[[i]]))
    if (length(sides) == 0) next
    names(x)[i] <- trimws(sides[1])
    x[[i]] <- trimws(sides[2])
  }
  x
}

pair_texts <- function(x, place, text_of = single_text) {
  x <- named_values(x, place)
  as.character(Map(function(name, value) {
    if (name == "") utf8(value) else paste0(name, "=", text_of(value, paste0(place, "$", name)))
  }, names(x), x))
}

bound_text <- function(x, place) {
  if (is_string(x)) return(utf8(x))
  if (!is.numeric(x) || length(x) != 2) refuse("`%s` must be c(low, high), with NA for an open end", place)
  paste(ifelse(is.na(x) | x == c(-Inf, Inf), "", number_text(x)), collapse = ":")
}

# Linux takes at most 128 kB in one argument.
longest_argument <- 120000

variation_text <- function(x, place, takes_ranges) {
  texts <- value_texts(x, place)
  if (takes_ranges && is.numeric(x) && length(x) == 2) return(paste(texts, collapse = ":"))
  if (sum(nchar(texts) + 1) < longest_argument) return(paste(texts, collapse = ","))
  last <- length(x)
  if (!is.numeric(x) || max(abs(x - seq(x[1], x[last], length.out = last))) > 1e-14 * max(abs(x))) {
    refuse("`%s` has too many uneven values; give even steps, or use `sample`", place)
  }
  paste(number_text(c(x[1], x[last], (x[last] - x[1]) / (last - 1))), collapse = ":")
}

# One start, a list of starts, or a data frame with a start in each row.
orbit_starts <- function(from) {
  if (is.data.frame(from)) return(lapply(seq_len(nrow(from)), function(i) as.list(from[i, , drop = FALSE])))
  if (!is.null(names(from)) && is.null(names(from[[1]]))) from <- list(from)
  lapply(from, function(start) {
    is_text <- is.character(start) && is.null(names(start))
    named_values(if (is_text) unlist(strsplit(start, "[,; ]+")) else start, "from")
  })
}
