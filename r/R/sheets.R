# A data frame as a table that the program cannot misread.
#
# The program reads untidy files, so it guesses at headers, comments and blanks. A name or label that could
# mislead it is written as an alias in braces, which is changed back in the results.

is_table <- function(x) is.data.frame(x) || is.matrix(x) || stats::is.ts(x)

is_duration <- function(x) inherits(x, "difftime") && !inherits(x, "hms")

as_frame <- function(x) {
  if (!stats::is.ts(x)) return(as.data.frame(x))
  series <- if (is.matrix(x)) as.data.frame(x) else list(value = as.double(x))
  data.frame(t = as.double(stats::time(x)), lapply(series, as.double), check.names = FALSE)
}

has_odd_signs <- function(text) grepl("^$|^[ ']|[ !']$|[[:cntrl:]\",;|={}]", text)

starts_like_number <- function(text) grepl("^[-+.]?[0-9]", text)

is_doubtful_name <- function(name) {
  month_and_number <- sprintf("^(%s)[a-z]*[-. /]+[0-9]", paste(month.abb, collapse = "|"))
  has_odd_signs(name) | grepl("^[[:punct:][:digit:]]", name) |
    grepl(month_and_number, name, ignore.case = TRUE) |
    toupper(name) %in% c("NA", "N/A", "N.A.", "NAN", "NULL", "NONE", "ND")
}

# Which cells need an alias. In a column that sorts the rows, "01" is not 1, and NA is not a ditto mark.
is_doubtful_cell <- function(cells, column, groups_rows, picks_rows) {
  if (is.numeric(column)) return(is.na(cells) & (groups_rows || picks_rows))
  if (groups_rows) return(is.na(cells) | has_odd_signs(cells) | starts_like_number(cells))
  if (picks_rows) return(is.na(cells) | has_odd_signs(cells))
  # Other text may be blanks, numbers or dates, which the program must see as they are.
  has_odd_signs(cells) & !grepl("^ *$|^ *[-+.]?[0-9][^[:cntrl:]\"]*$", cells)
}

column_cells <- function(column, name, place, time_unit) {
  if (NCOL(column) != 1 || (is.list(column) && !is_date(column))) {
    refuse("the column %s of `%s` is a list or a matrix; leave it out", name, place)
  }
  if (is_duration(column) && !is.null(time_unit)) column <- in_unit(column, time_unit)
  as_text(column)
}

as_sheet <- function(frame, place, options, where) {
  if (nrow(frame) == 0 || ncol(frame) == 0) refuse("`%s` is empty", place)
  names <- utf8(names(frame))
  among <- function(given) tolower(names) %in% tolower(utf8(given))
  cells <- unname(Map(column_cells, frame, names, place, list(options[["time_unit"]])))
  along_rows <- identical(options[["series"]], "rows")
  groups_rows <- among(c(options[["by"]], options[["species"]]))
  doubtful <- Map(is_doubtful_cell, cells, frame, groups_rows, among(where_columns(where)))
  doubtful_names <- if (along_rows) FALSE else is.na(names) | is_doubtful_name(names)

  originals <- unique(c(names[doubtful_names], unlist(Map(`[`, cells, doubtful))))
  plain <- gsub("[[:cntrl:]\"',;|={} ]", "_", paste(originals))
  aliases <- stats::setNames(originals, sprintf("{%s}", make.unique(plain, "_")))
  with_alias <- function(text, wanted) replace(text, wanted, names(aliases)[match(text[wanted], aliases)])
  list(
    frame = frame, names = with_alias(names, doubtful_names), cells = Map(with_alias, cells, doubtful),
    aliases = aliases, along_rows = along_rows
  )
}

# Tabs part the cells, since commas could be decimal marks. The program passes over a margin of numbers with
# no name. That margin keeps any row from looking like a comment or a total, and settles the decimal mark.
write_sheet <- function(sheet, path) {
  quoted <- function(text) {
    ifelse(is.na(text), "", ifelse(grepl("[ ,;|]", text), sprintf("\"%s\"", text), text))
  }
  margin <- if (!sheet$along_rows) list(c("\"\"", rep("0.5", nrow(sheet$frame))))
  columns <- unname(Map(function(name, cells) quoted(c(name, cells)), sheet$names, sheet$cells))
  write_text(do.call(paste, c(margin, columns, sep = "\t")), path)
}

# As the sheet has a column's name, or a label that stands among these cells.
written_as <- function(text, sheet, cells = unlist(c(sheet$names, sheet$cells))) {
  used <- sheet$aliases[names(sheet$aliases) %in% cells]
  ifelse(text %in% used, names(used)[match(text, used)], text)
}

with_aliases <- function(options, sheet) {
  for (name in intersect(c("by", "species", "values"), names(options))) {
    options[[name]] <- written_as(value_texts(options[[name]], name), sheet, sheet$names)
  }
  if (!is.null(options[["map"]])) {
    map <- named_values(options[["map"]], "map")
    options[["map"]] <- lapply(map, function(column) written_as(single_text(column, "map"), sheet))
  }
  options
}

where_columns <- function(where) sub(" *!$", "", names(where))

# One condition for each value, so that a label may hold a comma.
where_options <- function(where, sheet) {
  if (any(names(where) == "")) refuse("each value in `where` needs a name, as in list(site = \"north\")")
  conditions <- Map(function(column, negated, values) {
    values <- as_text(values)
    if (length(values) == 0) refuse("`where$%s` is empty", column)
    at <- match(tolower(column), tolower(utf8(names(sheet$frame))))
    if (!is.na(at)) {
      values <- written_as(values, sheet, sheet$cells[[at]])
      column <- sheet$names[at]
    }
    stats::setNames(as.list(values), rep(paste0(column, if (negated) "!"), length(values)))
  }, where_columns(where), endsWith(names(where), "!"), where)
  do.call(c, unname(conditions))
}

without_aliases <- function(text, sheets) {
  aliases <- unlist(unname(lapply(sheets, `[[`, "aliases")))
  if (length(aliases) == 0) return(text)
  distinct <- unique(text[!is.na(text)])
  restored <- distinct
  found <- gregexpr("\\{[^{}]*\\}", distinct)
  regmatches(restored, found) <- lapply(regmatches(distinct, found), function(alias) {
    ifelse(alias %in% names(aliases), paste(aliases[alias]), alias)
  })
  restored[match(text, distinct)]
}
