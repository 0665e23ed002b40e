needs_program()

test_that("the 1970 deck gives the reference tape", {
  tape <- run_deck()$tape
  last <- tape[tape$k == 30 & tape$stage == "adult" & tape$zone == "deep", ]
  expect_equal(last$count[match(c("AN", "G"), last$population)], c(6969.55037148805, 166103.385584737))
})

test_that("a climate and a deck may be R objects", {
  deck <- run_deck(c("VA=50 HUNGER=NO", "K ZET ZERH ZPT ZPRH", "1 8.125 85 11 95", "30 14 85 11 95"))
  set <- list(VA = 50, HUNGER = FALSE)
  steps <- data.frame(K = c(1, 30), ZET = c(8.125, 14), ZERH = 85, ZPT = 11, ZPRH = 95)
  expect_identical(run_deck(set = set, climate = steps)$tape, deck$tape)
  dated <- data.frame(date = as.Date("2024-02-15") + c(0, 29), steps[-1])
  expect_identical(run_deck(set = set, climate = dated, time_unit = "days")$tape, deck$tape)
  expect_identical(run_deck(attr(deck, "files")$run.deck)$tape, deck$tape)
})

test_that("models follow their closed forms", {
  series <- run_model("verhulst", set = c(a = 1 / 3, n = 2), every = 1)$series
  expect_equal(series$n, logistic(series$t, 1 / 3, 0.002, 2))
  euler <- run_model("malthus", method = c("euler", "rk4"), dt = 1, until = 3)$`series-euler`
  expect_equal(euler$n, 10 * 1.5^(0:3))
  summary <- run_model("birth-death", method = "ssa", runs = 2000, until = 1, every = 1)$summary
  expect_equal(summary$n_mean[2], 5 * exp(0.2), tolerance = 0.05)
})

test_that("analyse finds equilibria and a fold", {
  found <- analyse("competition", from = list(c(n1 = 90, n2 = 5), c(n1 = 1)))
  expect_equal(unlist(subset(found$equilibria, type == "stable node", c(n1, n2))), c(n1 = 75, n2 = 50))
  expect_equal(vapply(attr(found, "orbits"), function(orbit) orbit$n1[1], 1), c(10, 90, 1))
  harvest <- "par h=10\ninit n=80\nn'=n*(1-n/100)-h"
  expect_equal(analyse(harvest, vary = list(h = c(0, 40)))$changes, data.frame(h = 25, kind = "fold", n = 50))
  expect_equal(analyse("init x=0.2\nx(t+1)=2.5*x*(1-x)")$attractor$lyapunov, log(0.5))
})

test_that("a sweep runs exactly the values given", {
  rates <- seq(0.1, 1, 0.1)
  runs <- run_sweep("malthus", list(lambda = rates), until = 2)$sweep
  expect_identical(runs$lambda, rates)
  expect_equal(runs$n, 10 * exp(2 * rates))
  many <- seq(0, 1, length.out = 9000)
  expect_equal(run_sweep("par a=1\ny'=a", list(a = many), until = 1)$sweep$y, many)
})

test_that("two numbers are a range for Sobol indices", {
  # The variances of a and 2 b are as 1 to 4.
  indices <- run_sweep("par a=0, b=0\ny'=a+2*b", list(a = c(0, 1), b = c(0, 1)), sobol = 1024, until = 1)
  expect_equal(indices$sobol$total, c(0.2, 0.8), tolerance = 0.02)
  expect_gt(length(unique(indices$sweep$a)), 1000)
})

test_that("shards merge", {
  folders <- file.path(withr::local_tempdir(), 1:2)
  for (i in 1:2) {
    run_sweep("par a=1\ny'=a", list(a = 1:4), until = 1, shard = paste0(i - 1, "/2"), out = folders[i])
  }
  expect_equal(merge_sweeps(folders)$sweep$y, 1:4)
})

test_that("agents follow their seed", {
  run <- agents(until = 2, seed = 7)$series
  expect_equal(unlist(run[1, c("sheep", "wolves")]), c(sheep = 833, wolves = 30))
  expect_identical(agents(until = 2, seed = 7)$series, run)
})

test_that("compare finds the model behind the data", {
  table <- compare(counts)$compare
  expect_equal(table$model[table$rank %in% 1], "verhulst")
})

test_that("the audit keeps words and numbers", {
  table <- audit()$audit
  expect_equal(table$value[match(c("K4", "EGGLOSS"), table$name)], c("20", "PRINTED"))
  expect_type(table$effect, "double")
})
