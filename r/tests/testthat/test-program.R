test_that("an absent or old program is named as the fault", {
  withr::local_envvar(TERCAFS = file.path(tempdir(), "nothing"))
  expect_error(run_deck(), "TERCAFS is .* not a program", class = "tercafs_program_error")
  withr::with_envvar(c(TERCAFS = NA, PATH = tempdir()), expect_error(run_deck(), "not on the PATH"))
  local_stand_in("1.0.0")
  expect_error(run_deck(), "1.0.0, but this package needs 1.1.0", class = "tercafs_program_error")
  expect_false(has_tercafs())
})

test_that("the program is found on the PATH", {
  needs_program()
  folder <- withr::local_tempdir()
  program <- tercafs_program()
  file.symlink(program, file.path(folder, "tercafs"))
  withr::local_envvar(TERCAFS = NA, PATH = folder)
  expect_equal(tercafs_program(), program)
})

test_that("a crash is an error, and a failure keeps its tables", {
  local_stand_in(status = 9)
  expect_error(run_deck(), "status 9", class = "tercafs_system_error")
  local_stand_in(answer = '{"format":1,"tables":{"series":{"t":[1]}},"error":"no gnuplot"}', status = 1)
  expect_equal(tryCatch(agents(), tercafs_system_error = identity)$result$series, data.frame(t = 1))
  local_stand_in(answer = '{"format":2}')
  expect_error(run_deck(), "newer format")
})

test_that("columns have their types even without values", {
  local_stand_in(answer = '{"format":1,"tables":{"changes":{"h":[],"kind":[]},
    "fit":{"name":["NA","Inf"],"value":[1,null],"low":[null,null],"open":[null,null]}}}')
  result <- run_deck()
  expect_identical(result$changes, data.frame(h = double(), kind = character()))
  expect_identical(
    result$fit, data.frame(name = c("NA", "Inf"), value = c(1, NA), low = NA_real_, open = NA_character_)
  )
})

test_that("only `out` is written to, and its name is never shell syntax", {
  needs_program()
  withr::local_dir(withr::local_tempdir())
  scratch <- list.files(tempdir())
  run_model("n'=1")
  expect_length(list.files(all.files = TRUE, no.. = TRUE), 0)
  expect_equal(list.files(tempdir()), scratch)

  odd <- "-a b;$(touch c)'"
  writeLines("n'=2", "--until")
  expect_equal(run_model("--until", until = 1, every = 1, out = odd, no_plots = TRUE)$series$n, c(0, 2))
  expect_setequal(list.files(), c(odd, "--until"))
  expect_equal(read.csv(file.path(odd, "series.csv"))$n, c(0, 2))
})

test_that("warnings, stops and errors are classed, and spelled as in R", {
  needs_program()
  expect_warning(run_model("lv", method = "rk4", max_step = 1), "^`max_step`", class = "tercafs_warning")
  expect_error(run_model("lv", max_stp = 1), "mean `max_step`.*\\?run_model", class = "tercafs_input_error")
  expect_error(fit("lv", data.frame(t = 0:9, u = 1:10, v = 2:11)), 'map = c(x = "COLUMN", y', fixed = TRUE)

  # n = 1 / (1 - t) has no value from t = 1 on.
  stop <- expect_warning(run <- run_model("init n=1\nn'=n^2", until = 2, every = 0.3), class = "tercafs_stop")
  expect_equal(stop$time, 1, tolerance = 1e-6)
  expect_equal(run$series$n, 1 / (1 - 0:3 * 0.3))
  expect_output(print(run), "PARTIAL")
})

test_that("arguments that make no sense are refused", {
  needs_program()
  expect_error(run_model("lv", 50), "needs its name")
  expect_error(run_model("lv", set = list(1)), "needs a name")
  expect_error(run_model("lv", set = list(a = 1:2)), "`set\\$a` must be one value")
  expect_error(run_model("lv", until = NA), "missing value")
  expect_error(run_model(NULL), "`model` must be")
  expect_error(agents(animate = TRUE), "needs `out`")
  expect_error(fit("malthus", counts[0, ]), "is empty")
  expect_error(fit("malthus", counts, decimal = "comma"), "is for files")
})

test_that("messages respell every option that the program has", {
  needs_program()
  help_of <- function(command) start_program(tercafs_program(), c(command, "--help"))$stdout
  help <- vapply(names(function_names), help_of, "")
  flags <- unique(unlist(regmatches(help, gregexpr("(?<=\n  )--[a-z-]+", help, perl = TRUE))))
  expect_gt(length(flags), 40)
  expect_setequal(grep("--", respelled(flags), value = TRUE), c("--help", "--version", "--json"))
})
