needs_program()

test_that("numbers keep every digit, whatever marks R prints", {
  withr::local_options(OutDec = ",", digits = 3, scipen = 100)
  data <- data.frame(t = c(0, 1, 2, 3), n = c(1000 / 3, 1.234, 1e-7 / 3, 7))
  expect_equal(coef(exact_fit("init n=1\nn'=0", data))[["n"]], mean(data$n), tolerance = 1e-9)
  expect_identical(run_model("n'=0", set = list(n = 0.1 + 0.2), until = 1, every = 1)$series$n[1], 0.1 + 0.2)
  # In a file, 1.350 after 890 could be a thousand and more.
  data$n <- c(890, 1.351, 2.125, 700)
  expect_equal(coef(exact_fit("init n=1\nn'=0", data))[["n"]], mean(data$n))
})

test_that("a locale with decimal commas changes nothing", {
  folder <- withr::local_tempdir()
  skip_if(!nzchar(Sys.which("localedef")))
  processx::run("localedef", c("-i", "de_DE", "-f", "ISO-8859-1", file.path(folder, "de")), FALSE)
  withr::local_envvar(LOCPATH = folder)
  withr::defer(Sys.setlocale("LC_NUMERIC", "C"))
  skip_if(suppressWarnings(Sys.setlocale("LC_NUMERIC", "de")) == "")
  growth <- exact_fit("malthus", data.frame(t = 0:4 / 2, n = growing(0:4 / 2)))
  expect_equal(predict(growth, c(0.25, 2.5))$n, growing(c(0.25, 2.5)))
  expect_equal(Sys.getlocale("LC_NUMERIC"), "de")
})

test_that("missing values, tibbles and time series are read", {
  data <- tibble::tibble(remark = c("# x", NA, "Total", "a\tb\n1", NA), t = 0:4, n = growing(0:4))
  data$n[c(2, 5)] <- c(NA, NaN)
  expect_equal(rate_of(data), 0.3)
  expect_equal(rate_of(ts(growing(0:7 / 4), start = 2000, frequency = 4)), 0.3)
  expect_error(fit("malthus", data.frame(t = 0:3, n = c(1, 2, Inf, 4))), "^data, row 3: 'Inf'")
})

test_that("columns may have any name", {
  names <- c("0.5", "2", "NA", "a,b=\"c\"", "#n", " x\n", "Jan 2020", "li\u00e8vre (n)")
  rates <- seq_along(names) / 10
  data <- data.frame(0:4, lapply(rates, growing, t = 0:4))
  names(data) <- c("day", names)
  each <- coef(exact_fit("malthus", data, by = "series"))
  expect_equal(each[1:2], data.frame(series = names, lambda = rates))
  expect_equal(rate_of(data, map = c(n = "2")), 0.2)
  withr::local_locale(LC_CTYPE = "C")
  expect_equal(rate_of(data, map = c(n = names[8])), 0.8)
})

test_that("groups keep their labels and their types", {
  labels <- c("1", "01", NA, "NA", "none", "a, b", "#2", "")
  rates <- seq_along(labels) / 10
  data <- data.frame(name = factor(rep(labels, each = 4)), t = 0:3, n = growing(0:3, rep(rates, each = 4)))
  each <- exact_fit("malthus", data, by = "name")
  expect_equal(coef(each)[1:2], data.frame(group_name = factor(labels), lambda = rates))
  expect_equal(predict(each)$n, data$n)
  expect_equal(rate_of(data, where = list(name = "a, b")), 0.6)
  expect_equal(rate_of(data[c(1:4, 17:20), ], where = "name!=1"), 0.5)
})

test_that("dates, timestamps and durations give the time", {
  days <- c(0, 1, 2, 5)
  n <- growing(days)
  expect_equal(rate_of(data.frame(when = as.Date("2024-02-27") + days, n)), 0.3)
  # The clocks go forward in the second night.
  stamps <- as.POSIXct("2024-03-29 12:00:00.25", tz = "Europe/Brussels") + 86400 * days
  expect_equal(rate_of(data.frame(stamps, n), time_unit = "hours"), 0.3 / 24)
  expect_equal(rate_of(data.frame(stamps = stamps[1] + days / 4, n), time_unit = "seconds"), 1.2)
  durations <- data.frame(time = as.difftime(24 * days, units = "hours"), n)
  expect_equal(rate_of(durations), 0.3 / 24)
  expect_equal(rate_of(durations, time_unit = "weeks"), 2.1)
})

test_that("a model's tables are found from the working directory, also after a fit", {
  withr::local_dir(withr::local_tempdir())
  write.csv(data.frame(day = c(0, 10), rain = c(0, 10)), "wet days.csv", row.names = FALSE)
  pond <- c("table rain \"wet days.csv\"", "par k=1", "init w=1", "w'=k*rain(t)")
  filling <- exact_fit(pond, data.frame(t = 0:4, w = 1 + 1.5 * (0:4)^2))
  withr::local_dir(tempdir())
  expect_equal(predict(filling, 6)$w, 55)
})
