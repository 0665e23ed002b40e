# Dates and durations in a fit's own time.

seconds_in <- c(
  seconds = 1, minutes = 60, hours = 3600, days = 86400, weeks = 7 * 86400, months = 365.25 * 86400 / 12,
  years = 365.25 * 86400
)

in_unit <- function(duration, unit) {
  if (!is_string(unit) || !unit %in% names(seconds_in)) {
    refuse("`time_unit` must be one of %s", toString(names(seconds_in)))
  }
  as.double(duration, units = "secs") / seconds_in[[unit]]
}

# The groups of a pattern, in the first of a result's notes that it matches.
from_notes <- function(result, pattern) {
  captures(pattern, grep(pattern, attr(result, "notes"), perl = TRUE, value = TRUE)[1])
}

# The column that the fit took for a variable or for t. Names may hold commas, so each is tried in turn.
matched_column <- function(result, variable, names) {
  note <- paste0(", ", from_notes(result, "(?s)^Columns: (.*)\\.$"), ";")
  names <- names[order(-nchar(names))]
  is_matched <- function(name) {
    any(vapply(sprintf(", %s = %s%s", variable, utf8(name), c(",", ";")), grepl, NA, note, fixed = TRUE))
  }
  Find(is_matched, names)
}

# Gives the time's `column`, its `unit`, and the `origin` of dates or clock times in seconds. The t of the
# origin is `first`, which is 1 for a deck and otherwise 0.
time_scale <- function(result, options) {
  data <- attr(result, "data")
  column <- matched_column(result, "t", names(data))
  times <- if (!is.null(column)) data[[column]]
  said <- from_notes(result, "^Time counts in (\\w+) from (\\d{4}-\\d+-\\d+)? ?(\\d+:\\d+:[\\d.]+)?\\.$")
  if (length(said) == 0) {
    units <- c(secs = "seconds", mins = "minutes", hours = "hours", days = "days", weeks = "weeks")
    unit <- if (is_duration(times)) otherwise(options[["time_unit"]], units[[units(times)]])
    return(list(column = column, unit = unit, dated = FALSE, origin = 0, first = 0))
  }
  dated <- nzchar(said[2])
  clock <- sum(as.double(strsplit(said[3], ":")[[1]]) * c(3600, 60, 1))
  origin <- clock + if (dated) epoch_seconds(as.Date(said[2])) else 0
  list(
    column = column, unit = said[1], dated = dated, origin = origin, first = as.double(is_deck_fit(result)),
    whole_months = dated && seconds_in[[said[1]]] >= seconds_in[["months"]] && in_whole_months(times, origin)
  )
}

# Also takes dates as text, if they are ISO 8601 dates. Anything else gives nothing.
epoch_seconds <- function(x) {
  if (inherits(x, "POSIXt")) return(as.double(as.POSIXct(x)))
  if (inherits(x, "Date")) return(floor(as.double(x)) * 86400)
  if (is.null(x) || is.numeric(x) || !all(is.na(x) | grepl("^\\d{4}-\\d\\d-\\d\\d$", x))) return(NULL)
  as.double(as.Date(as.character(x), "%Y-%m-%d")) * 86400
}

month_parts <- function(seconds) {
  date <- as.POSIXlt(.POSIXct(seconds, "UTC"))
  list(month = 12 * date$year + date$mon, into = (date$mday - 1) * 86400 + seconds %% 86400)
}

# Dates that all fall on one day of the month count in whole months. NA if the dates are not at hand.
in_whole_months <- function(times, origin) {
  seconds <- epoch_seconds(times)
  if (is.null(seconds)) NA else all(month_parts(seconds)$into == month_parts(origin)$into, na.rm = TRUE)
}

# Nothing if these times cannot be put on the scale.
on_scale <- function(times, scale) {
  if (is.numeric(times)) return(as.double(times))
  if (is.null(scale$unit)) return(NULL)
  if (inherits(times, "difftime")) {
    if (scale$dated) return(NULL)
    return(scale$first + in_unit(times, scale$unit) - scale$origin / seconds_in[[scale$unit]])
  }
  seconds <- if (scale$dated && !is.na(scale$whole_months)) epoch_seconds(times)
  if (is.null(seconds)) NULL else scale$first + since_origin(seconds, scale)
}

since_origin <- function(seconds, scale) {
  if (!scale$whole_months) return((seconds - scale$origin) / seconds_in[[scale$unit]])
  date <- month_parts(seconds)
  zero <- month_parts(scale$origin)
  months <- date$month - zero$month + (date$into - zero$into) / seconds_in[["months"]]
  months / if (scale$unit == "years") 12 else 1
}

# For an axis, where a mean month is near enough.
as_shown_time <- function(t, scale) {
  if (scale$dated) .POSIXct(scale$origin + (t - scale$first) * seconds_in[[scale$unit]], "UTC") else t
}
