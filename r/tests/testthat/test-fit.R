needs_program()

growth <- fit("verhulst", counts, until = 12)

test_that("estimates and their errors agree with nls", {
  peer <- nls(n ~ logistic(day, a, b, n0), counts, list(a = 0.8, b = 0.003, n0 = 10))
  expect_equal(coef(growth) / coef(peer), c(a = 1, b = 1, n = 1), tolerance = 1e-5)
  expect_equal(growth$fit$std_error[1:3] / unname(sqrt(diag(vcov(peer)))), rep(1, 3), tolerance = 1e-4)
})

test_that("a straight line has the intervals and the band of lm", {
  data <- data.frame(t = 0:6, y = c(-1.2, 0.3, 0.8, 2.4, 2.7, 4.3, 4.9))
  line <- fit("par slope=1\ny'=slope", data)
  peer <- lm(y ~ t, data)
  expect_equal(unname(confint(line, 2:1)), unname(confint(peer)), tolerance = 1e-3)
  expect_equal(dimnames(confint(line, "slope")), list("slope", c("2.5 %", "97.5 %")))
  new <- data.frame(t = c(pi, 0.5))
  band <- predict(line, new, interval = "confidence")[c("y", "y_low", "y_high")]
  expect_equal(unname(as.matrix(band)), unname(predict(peer, new, interval = "confidence")), tolerance = 1e-3)
})

test_that("what cannot be answered is an error", {
  expect_error(confint(growth, level = 0.9), "must be 0.95")
  expect_error(confint(growth, "K"), "among a, b, n")
  expect_error(predict(growth, -1), "starts at t = 0")
  expect_error(predict(growth, 13, interval = "confidence"), "band ends at t = 12")
  expect_error(predict(growth, Sys.Date()), "fit's own time")
  expect_error(predict(growth, times = 3), "takes only")
})

test_that("predictions follow the closed form, on a grid or off it", {
  p <- coef(growth)
  for (t in list(0, c(20, 0.5, NA, 0.5), c(pi, exp(1), 1e-7, 30), seq(0.3, 10, length.out = 200))) {
    expect_equal(predict(growth, t), data.frame(t, n = logistic(t, p[["a"]], p[["b"]], p[["n"]])))
  }
  expect_equal(predict(growth)$t, counts$day)
})

test_that("predictions are right beside an event, and for a map", {
  halving <- "par r=0.2\ninit n=10\nn'=r*n\nglobal 1 t-2.5 {n=n/2}"
  truth <- function(t) growing(t) / ifelse(t > 2.5, 2, 1)
  t <- 2.5 + c(-1e-6, 1e-6)
  halved <- exact_fit(halving, data.frame(t = 0:5, n = truth(0:5)))
  expect_equal(predict(halved, t)$n, truth(t), tolerance = 1e-6)
  doubling <- exact_fit("par r=1\ninit n=1\nn(t+1)=r*n", data.frame(year = 2001:2005, n = 2^(1:5)))
  expect_equal(predict(doubling, c(2010, 2004))$n, c(1024, 16))
  expect_error(predict(doubling, 2003.5), "whole")
})

test_that("dates are put on the fit's own time", {
  first <- as.Date("2024-01-15")
  weekly <- exact_fit("malthus", data.frame(date = first + 7 * 0:4, n = growing(0:4)), time_unit = "weeks")
  expect_equal(predict(weekly, first + 10), data.frame(date = first + 10, t = 10 / 7, n = growing(10 / 7)))
  months <- seq(first, by = "month", length.out = 15)
  data <- data.frame(date = months[1:5], n = growing(0:4))
  monthly <- exact_fit("malthus", data, time_unit = "months", time_origin = as.Date("2023-12-15"))
  expect_equal(predict(monthly, data.frame(date = months))$n, growing(0:14))
  hourly <- exact_fit("malthus", data.frame(time = as.difftime(0:4, units = "hours"), n = growing(0:4)))
  expect_equal(predict(hourly, as.difftime(90, units = "mins"))$n, growing(1.5))
})

test_that("each group is predicted by its own model, from its own start", {
  data <- data.frame(dose = rep(c(1e-5, 1 / 3), each = 4), site = "a b", t = c(0:3, 2:5))
  data$n <- growing(data$t, rep(c(0.3, -0.1), each = 4))
  each <- exact_fit("malthus", data, by = c("site", "dose"))
  expect_equal(predict(each, 6)$n, growing(6, c(0.3, -0.1)))
  expect_equal(predict(each, data[8:1, ])$n, data$n[8:1])
  expect_equal(confint(each, "lambda")$`2.5 %`, c(0.3, -0.1), tolerance = 1e-4)
  expect_error(predict(each, data.frame(dose = 2, t = 3)), "not fitted")
  data$dose[1:4] <- NA
  expect_equal(predict(exact_fit("malthus", data, by = "dose"), data)[c("dose", "n")], data[c("dose", "n")])
})

test_that("fixed values and bounds hold", {
  held <- suppressWarnings(fit("verhulst", counts, fix = list(n = 10), bound = list(a = c(NA, 0.5))))
  expect_equal(coef(held)[c("a", "n")], c(a = 0.5, n = 10), tolerance = 1e-6)
  expect_true(all(is.na(confint(held, "n"))))
})

test_that("counts agree with glm", {
  peer <- glm(n ~ day, poisson, counts[1:5, ])
  ours <- coef(fit("malthus", counts[1:5, ], residuals = "poisson"))
  expect_equal(ours, c(lambda = coef(peer)[[2]], n = exp(coef(peer)[[1]])), tolerance = 1e-6)
})

test_that("a deck is calibrated, and predicts the run behind its data", {
  adults <- subset(run_deck(set = list(VA = 80))$tape, stage == "adult")
  total <- function(classes) with(adults[adults$population %in% classes, ], as.vector(tapply(count, k, sum)))
  census <- data.frame(step = 1:30, A = total(c("AN", "AS")), herbivores = total(c("C", "E", "F", "G")))
  deck <- exact_fit(1970, census[c(3, 9, 15, 21, 27), ], free = "VA")
  expect_equal(coef(deck), c(VA = 80), tolerance = 1e-6)
  expect_equal(predict(deck, 1:30)[c("A", "herbivores")], census[-1], tolerance = 1e-6)
  expect_error(predict(deck, 31), "steps 1 to 30")
  expect_error(predict(deck, 3, interval = "confidence"), "no confidence band")
  expect_equal(coef(exact_fit(1970, adults[adults$k == 9, ], free = "VA")), c(VA = 80), tolerance = 1e-6)
})
