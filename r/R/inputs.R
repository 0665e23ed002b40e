# Models, decks and tables that are R objects reach the program as files in a scratch folder.

# Gives the operands and options to pass, and the sheets that were written for data frames.
write_inputs <- function(operands, options, scratch) {
  operands <- operands[!(names(operands) == "deck" & vapply(operands, is.null, NA))]
  tables <- Filter(Negate(is.null), list(data = operands[["data"]], climate = options[["climate"]]))
  frames <- lapply(Filter(is_table, tables), as_frame)
  where <- named_values(options[["where"]], "where")
  sheets <- Map(as_sheet, frames, names(frames), list(options), list(where))
  paths <- Map(write_sheet, sheets, file.path(scratch, names(sheets)))

  if (length(frames) > 0) options <- frame_options(options, frames, length(frames) == length(tables))
  if (length(where) > 0) options[["where"]] <- where_options(where, sheets[["data"]])
  if (!is.null(sheets[["data"]])) {
    operands[["data"]] <- paths[["data"]]
    options <- with_aliases(options, sheets[["data"]])
  }
  if (!is.null(tables[["climate"]])) {
    options[["climate"]] <- otherwise(paths[["climate"]], operand_path(tables[["climate"]], "climate"))
  }
  operands <- as.character(Map(operand_path, operands, names(operands), scratch))
  list(operands = operands, options = options, sheets = sheets)
}

frame_options <- function(options, frames, only_frames) {
  if (identical(options[["decimal"]], "comma")) {
    refuse("`decimal` is for files, and cannot be \"comma\" beside a data frame")
  }
  if (only_frames) options[["decimal"]] <- "point"
  # A difftime has been written in the unit asked for, and the program sees plain numbers.
  columns <- unlist(lapply(frames, as.list), recursive = FALSE)
  if (only_frames && any(vapply(columns, is_duration, NA)) && !any(vapply(columns, is_date, NA))) {
    options[["time_unit"]] <- NULL
  }
  options
}

operand_path <- function(x, name, scratch = NULL) {
  if (name %in% c("data", "climate", "folder")) {
    if (!is_string(x)) refuse("`%s` must be a data frame or the path of a table", name)
    return(native_path(x))
  }
  x <- source_of(x, name)
  if (!is_source_text(x)) return(native_path(x))
  lines <- unlist(strsplit(paste0(utf8(x), "\n"), "\r?\n"))
  # Without an extension, the program tells a model from a deck by its text.
  write_text(with_table_paths(lines, getwd()), file.path(scratch, name))
}

source_of <- function(x, name) {
  if (inherits(x, "tercafs_fit")) return(fitted_source(x))
  if (is.numeric(x) && identical(as.double(x), 1970)) return("1970")
  if (!is.character(x) || length(x) == 0 || anyNA(x)) {
    refuse("`%s` must be a built-in name, a path or text, not a %s", name, class(x)[1])
  }
  x
}

is_source_text <- function(x) {
  if (length(x) > 1 || grepl("\n", x, fixed = TRUE)) return(TRUE)
  grepl("=|->", x) && !grepl("\\.(ode|deck|csv|tsv|txt|xlsx)$", x, ignore.case = TRUE) && !file.exists(x)
}

fitted_source <- function(x) {
  files <- attr(x, "files")
  text <- otherwise(files[["fitted.ode"]], files[["fitted.deck"]])
  if (is.null(text)) refuse("this fit has no single fitted model; pick one from attr(fit, \"files\")")
  text
}

# A model's tables are sought from its file's folder, so text that leaves a folder needs their full paths.
with_table_paths <- function(lines, folder) {
  pattern <- "(?i)^(\\s*tab\\w*\\s+\\w+\\s+)(?|\"([^\"]+)\"|([^\\s%\",#=][^\\s,#]*))(.*)$"
  for (i in grep(pattern, lines, perl = TRUE)) {
    parts <- captures(pattern, lines[i])
    if (startsWith(parts[2], "/")) next
    path <- normalizePath(file.path(folder, parts[2]), mustWork = FALSE)
    lines[i] <- sprintf("%s\"%s\"%s", parts[1], utf8(path), parts[3])
  }
  lines
}
