\name{tercafs_result}
\alias{tercafs_result}
\alias{print.tercafs_result}
\title{Results}
\description{
A result is a list of data frames, each named like the CSV file that the program would write. Columns hold
doubles or text, and a missing or infinite value is \code{NA}. The rest is in attributes:
\describe{
\item{\code{notes}, \code{warnings}}{What the program said about the result.}
\item{\code{stop}}{\code{NULL}, or the \code{reason}, \code{time} and \code{message} of an early stop.}
\item{\code{files}}{The lines of each text file, such as \file{fitted.ode}, \file{run.deck} and
  \file{listing.txt}.}
}
}
\usage{
\method{print}{tercafs_result}(x, rows = 12, ...)
}
\arguments{
\item{x}{A result.}
\item{rows}{A table longer than this is cut to half as many rows. By default all estimates are shown.}
\item{...}{Passed to \code{\link{print.data.frame}}.}
}
\value{\code{x}, invisibly.}
\examples{
if (has_tercafs()) {
  run <- run_deck()
  print(run)
  writeLines(head(attr(run, "files")$run.deck))
}
}
