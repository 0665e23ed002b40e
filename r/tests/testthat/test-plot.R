needs_program()

# The words that a plot writes.
drawn <- function(result, ...) {
  file <- withr::local_tempfile()
  grDevices::pdf(file, compress = FALSE, useKerning = FALSE)
  layout <- graphics::par("mfrow", "mar")
  plot(result, ...)
  testthat::expect_equal(graphics::par("mfrow", "mar"), layout)
  grDevices::dev.off()
  lines <- grep(" Tj$", readLines(file, warn = FALSE), value = TRUE, useBytes = TRUE)
  trimws(sub("^[^(]*\\((.*)\\) Tj$", "\\1", lines, useBytes = TRUE))
}

expect_drawn <- function(result, words, ...) {
  testthat::expect_equal(setdiff(words, drawn(result, ...)), character())
  testthat::expect_output(print(result), paste0("$", names(result)[1]), fixed = TRUE)
}

test_that("runs are drawn", {
  expect_drawn(run_deck(), c("AN", "G", "Mine"), main = "Mine")
  expect_drawn(run_deck(set = list(CHANCE = "YES"), runs = 5), c("AS", "Mean, with 50% and 90% of the runs"))
  expect_drawn(run_model("lv"), c("x", "y"))
  expect_drawn(run_model("lv", method = c("euler", "rk4"), until = 2), c("euler", "rk4"))
  expect_drawn(run_model("birth-death", method = "ssa", runs = 20), "n")
  expect_drawn(agents(until = 2), c("sheep", "wolves"))
})

test_that("analyses are drawn", {
  expect_drawn(analyse("competition"), c("n1", "n2", "stable"))
  expect_drawn(analyse("verhulst"), c("t", "n"))
  expect_drawn(analyse("lv-logistic", vary = list(a = 1:3, c = 1:3)), c("a", "c"))
  expect_drawn(analyse("par h=10\ninit n=80\nn'=n*(1-n/100)-h", vary = "h=0:40"), "fold")
})

test_that("studies are drawn", {
  expect_drawn(compare(counts), "n, verhulst")
  expect_drawn(audit(), "K4")
  expect_drawn(run_sweep("lv", list(a = 1:3, c = 1:2)), c("a", "c", "x", "y"))
  expect_drawn(run_sweep(1970, list(EGGLOSS = c("PRINTED", "BALANCED"))), "BALANCED", variables = "C")
  expect_drawn(run_sweep("lv", list(a = 1:2, c = 1:2), sobol = 256, until = 1), c("first", "total"))
})

test_that("a fit finds its data in wide and long tables", {
  wide <- data.frame(day = 0:3, `hare, brown` = growing(0:3), hare = growing(0:3, 0.1), check.names = FALSE)
  one <- exact_fit("malthus", wide, map = c(n = "hare, brown"))
  expect_equal(observations(one, "n")$value, wide[[2]])
  expect_drawn(one, c("day", "hare, brown"))
  each <- exact_fit("malthus", wide, by = "series")
  expect_equal(with(observations(each, "n"), value[group == 2]), wide$hare)
  expect_drawn(each, "series hare")

  long <- cbind(expand.grid(day = 0:3, species = c("hare", "lynx"), site = 1:2), count = 1:16)
  lynx <- exact_fit("malthus", long, map = c(n = "lynx"), where = list(site = 2))
  expect_equal(observations(lynx, "n")[c("t", "value")], list(t = 0:3, value = 13:16))
})
