# Finding the program and calling it.

oldest_program <- "1.1.0"
checked_programs <- new.env()

is_program <- function(path) utils::file_test("-f", path) & utils::file_test("-x", path)

tercafs_program <- function() {
  given <- Sys.getenv("TERCAFS")
  name <- if (nzchar(given)) path.expand(given) else "tercafs"
  folders <- strsplit(Sys.getenv("PATH"), .Platform$path.sep, fixed = TRUE)[[1]]
  places <- if (basename(name) == name) file.path(folders[nzchar(folders)], name) else name
  path <- normalizePath(places[is_program(places)])[1]
  if (is.na(path)) {
    fail("tercafs_program_error", paste0(
      if (nzchar(given)) sprintf("TERCAFS is '%s', which is not a program", given),
      if (!nzchar(given)) "the program tercafs is not on the PATH",
      "; install it, or give its path with Sys.setenv(TERCAFS = \"/path/to/build/tercafs\")"
    ))
  }
  if (!identical(checked_programs[[path]], file.mtime(path))) {
    check_version(path)
    checked_programs[[path]] <- file.mtime(path)
  }
  path
}

has_tercafs <- function() {
  tryCatch(nzchar(tercafs_program()), tercafs_program_error = function(error) FALSE)
}

check_version <- function(path) {
  said <- start_program(path, "--version")
  version <- captures("^tercafs ([0-9]+(?:\\.[0-9]+)+)", said$stdout)
  if (length(version) == 0) {
    message <- trimws(paste(path, "does not give a version of tercafs.", said$stderr))
    fail("tercafs_program_error", message)
  }
  if (numeric_version(version) < oldest_program) {
    fail("tercafs_program_error", sprintf(
      "%s is tercafs %s, but this package needs %s or later", path, version, oldest_program
    ))
  }
}

# No shell is involved. Output goes through files, which are quicker than processx's pipes and keep their
# bytes in any locale.
start_program <- function(path, arguments) {
  streams <- tempfile(c("stdout", "stderr"))
  on.exit(unlink(streams))
  Encoding(arguments) <- "unknown"
  process <- tryCatch(
    processx::process$new(path, arguments, stdout = streams[1], stderr = streams[2]),
    error = function(error) {
      fail("tercafs_program_error", sprintf("%s cannot be started: %s", path, conditionMessage(error)))
    }
  )
  on.exit(process$kill(), add = TRUE, after = FALSE)
  process$wait()
  text <- vapply(streams, function(file) paste(read_text(file), collapse = "\n"), "")
  list(status = process$get_exit_status(), stdout = text[[1]], stderr = text[[2]])
}

invoke <- function(command, operands, options) {
  program <- tercafs_program()
  # Both sprintf() and jsonlite follow this locale, if the user has set it.
  numeric_locale <- Sys.getlocale("LC_NUMERIC")
  if (numeric_locale != "C") {
    suppressWarnings(Sys.setlocale("LC_NUMERIC", "C"))
    on.exit(suppressWarnings(Sys.setlocale("LC_NUMERIC", numeric_locale)))
  }
  scratch <- tempfile("tercafs", tempdir(check = TRUE))
  dir.create(scratch)
  on.exit(unlink(scratch, recursive = TRUE), add = TRUE)

  call <- write_inputs(operands, with_output(checked_options(options), scratch), scratch)
  out <- call$options[["out"]]
  before <- text_file_times(out)
  # After `--`, an operand that starts with a dash is no option.
  arguments <- c(command, "--json", option_arguments(command, call$options), "--", call$operands)
  said <- start_program(program, arguments)

  answer <- parse_answer(said)
  in_r_terms <- function(text) reworded(as.character(text), call, scratch)
  result <- structure(
    Map(as_table, answer[["tables"]], names(answer[["tables"]]), list(call)),
    class = c(paste0("tercafs_", command), "tercafs_result"),
    notes = in_r_terms(answer[["notes"]]),
    warnings = in_r_terms(sub("(^|: )warning: ", "\\1", as.character(answer[["warnings"]]))),
    stop = stop_of(answer[["stop"]], in_r_terms),
    files = new_text_files(out, before)
  )
  attr(result, "group_models") <- group_models(answer[["tables"]], result)
  signal_conditions(result, said$status, in_r_terms(answer[["error"]]))
  result
}

parse_answer <- function(said) {
  answer <- tryCatch(jsonlite::parse_json(said$stdout), error = function(error) NULL)
  if (!is.list(answer) || is.null(answer[["format"]])) {
    ending <- sprintf("tercafs ended with status %d, and gave no results", said$status)
    return(list(error = if (said$status == 2) said$stderr else trimws(paste0(ending, "\n", said$stderr))))
  }
  if (answer[["format"]] != 1) {
    fail("tercafs_program_error", "the program's results are in a newer format; update this package")
  }
  answer
}

with_output <- function(options, scratch) {
  if (!is.null(options[["out"]])) {
    if (!is_string(options[["out"]])) refuse("`out` must be the path of one folder")
    options[["out"]] <- native_path(options[["out"]])
    return(options)
  }
  for (name in intersect(names(options), c("format", "style", "log", "animate", "trajectories", "resume"))) {
    refuse("`%s` applies to the files that the program writes, so it needs `out`", name)
  }
  utils::modifyList(options, list(out = file.path(scratch, "out"), no_plots = TRUE))
}
