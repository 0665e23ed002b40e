\name{analyse}
\alias{analyse}
\title{Equilibria, tipping points and the long run}
\description{Finds a model's equilibria and their stability, and what it does in the long run.}
\usage{
analyse(model, ..., set = NULL, vary = NULL, from = NULL, out = NULL)
}
\arguments{
\item{model}{A built-in name, a path or equations: see \link{tercafs-package}.}
\item{...}{Other \link[=tercafs-package]{options}, such as \code{until}.}
\item{set}{A named list of parameters and starting values.}
\item{vary}{A named list of one parameter to follow, or of two for a map of regimes. Two numbers are the ends
  of a range, and more are the values themselves.}
\item{from}{Starts of further orbits to draw: a named vector, a list of them, or a data frame.}
\item{out}{A folder for the program's own tables, figures and report. By default nothing is saved.}
}
\value{
A \link[=tercafs_result]{result} with the tables \code{equilibria} and \code{attractor}. Varying one parameter
adds \code{bifurcation} and \code{changes}, and varying two adds \code{regimes}.
}
\examples{
if (has_tercafs()) {
  plot(analyse("competition", from = c(n1 = 90, n2 = 5)))
  harvest <- c("par h=10", "init n=80", "n'=n*(1-n/100)-h")
  analyse(harvest, vary = list(h = c(0, 40)))$changes
}
}
