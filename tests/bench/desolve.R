# Eleven runs of the ODE workload in deSolve, with the equations in R: prints ns a step, then x for a = 3.
rates <- function(t, s, a) list(c(a * s[1] - s[1] * s[2], s[1] * s[2] - s[2]))
times <- seq(0, 50, by = 0.01)
start <- Sys.time()
for (a in seq(1, 3, by = 0.2)) end <- tail(deSolve::rk4(c(2, 1), times, rates, a), 1)
cat(as.numeric(Sys.time() - start, units = "secs") / (11 * 5000) * 1e9, format(end[2], digits = 12), "\n")
