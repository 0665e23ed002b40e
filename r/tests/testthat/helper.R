needs_program <- function() testthat::skip_if_not(tercafs::has_tercafs(), "the program tercafs is absent")

logistic <- function(t, a, b, n) a / b / (1 + (a / (b * n) - 1) * exp(-a * t))

counts <- data.frame(day = 0:8, n = c(11, 19, 41, 68, 118, 160, 205, 224, 241))

# Exact data leave residuals of rounding, in which the program may see a pattern.
exact_fit <- function(...) suppressWarnings(tercafs::fit(...), classes = "tercafs_warning")

rate_of <- function(...) coef(exact_fit("malthus", ...))[["lambda"]]

growing <- function(t, rate = 0.3) 10 * exp(rate * t)

# A stand-in for the program, which gives this version and otherwise prints `answer`.
local_stand_in <- function(version = "1.1.0", answer = "", status = 0, frame = parent.frame()) {
  path <- withr::local_tempfile(.local_envir = frame)
  writeLines(c(
    "#!/bin/sh", sprintf("[ \"$1\" = --version ] && echo 'tercafs %s' && exit", version),
    "cat <<'END'", answer, "END", paste("exit", status)
  ), path)
  Sys.chmod(path, "755")
  withr::local_envvar(TERCAFS = path, .local_envir = frame)
}
