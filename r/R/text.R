# Numbers, dates and words as the program reads them, whatever R's locale and options.

is_string <- function(x) is.character(x) && length(x) == 1 && !is.na(x)

is_date <- function(x) inherits(x, c("Date", "POSIXt"))

otherwise <- function(x, default) if (length(x) == 0) default else x

# The groups of the first match, or nothing.
captures <- function(pattern, text) unlist(regmatches(text, regexec(pattern, text, perl = TRUE)))[-1]

# In the C locale, enc2utf8() would spoil text that is UTF-8 already but is not marked so.
utf8 <- function(text) {
  text <- as.character(text)
  if (length(text) > 0) Encoding(text) <- ifelse(is_unmarked_utf8(text), "UTF-8", Encoding(text))
  enc2utf8(text)
}

is_unmarked_utf8 <- function(text) Encoding(text) == "unknown" & validUTF8(text)

native_path <- function(path) enc2native(path.expand(path))

read_text <- function(path) iconv(readLines(path, warn = FALSE), "UTF-8", "UTF-8", sub = "?")

write_text <- function(lines, path) {
  writeLines(utf8(lines), path, useBytes = TRUE)
  path
}

# Seventeen digits always read back exactly. Fifteen are used where they do too.
number_text <- function(x) {
  x <- as.double(x)
  text <- chartr(",", ".", sprintf("%.15g", x))
  finite <- which(is.finite(x))
  # R's own reader of numbers does not always round correctly, so it cannot be the judge.
  read_back <- unlist(jsonlite::parse_json(sprintf("[%s]", paste(text[finite], collapse = ","))))
  inexact <- finite[read_back != x[finite]]
  text[inexact] <- chartr(",", ".", sprintf("%.17g", x[inexact]))
  text
}

# To the microsecond, which is about all that a POSIXct holds.
split_seconds <- function(seconds) {
  whole <- floor(seconds)
  micro <- round((seconds - whole) * 1e6)
  list(whole = whole + micro %/% 1e6, fraction = sub("\\.0+$", "", sprintf(".%06.0f", micro %% 1e6)))
}

timestamp_text <- function(x) {
  seconds <- split_seconds(as.double(as.POSIXct(x)))
  paste0(format(.POSIXct(seconds$whole, "UTC"), "%Y-%m-%dT%H:%M:%S"), seconds$fraction, "Z")
}

clock_text <- function(x) {
  seconds <- split_seconds(as.double(x, units = "secs"))
  whole <- seconds$whole
  sprintf("%.0f:%02.0f:%02.0f%s", whole %/% 3600, whole %/% 60 %% 60, whole %% 60, seconds$fraction)
}

as_text <- function(x) {
  text <- if (inherits(x, "Date")) {
    format(x, "%Y-%m-%d")
  } else if (inherits(x, "POSIXt")) {
    timestamp_text(x)
  } else if (inherits(x, "hms")) {
    clock_text(x)
  } else if (is.numeric(x) || inherits(x, "difftime")) {
    number_text(x)
  } else {
    utf8(x)
  }
  text[is.na(x)] <- NA
  text
}
