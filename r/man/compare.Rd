\name{compare}
\alias{compare}
\title{Rank the textbook models}
\description{
Fits the textbook models to data or to the run of a deck, and ranks them by AICc. For a deck it also switches
off each mechanism in turn.
}
\usage{
compare(x = NULL, ..., map = NULL, residuals = NULL, by = NULL, where = NULL,
        set = NULL, climate = NULL, out = NULL)
}
\arguments{
\item{x}{A data frame, the path of a table, or a deck. The default is the built-in deck.}
\item{...}{Other \link[=tercafs-package]{options}.}
\item{map, residuals, where}{As for \code{\link{fit}}. The prey is \code{x} and the predator is \code{y}.}
\item{by}{As for \code{\link{fit}}. For a deck it is the unit of time, \code{"step"} or \code{"cycle"}.}
\item{set, climate}{As for \code{\link{run_deck}}.}
\item{out}{A folder for the program's own tables, figures and report. By default nothing is saved.}
}
\value{
A \link[=tercafs_result]{result} whose table \code{compare} has a row for each model and series. A deck also
gives \code{mechanisms}.
}
\examples{
if (has_tercafs()) {
  counts <- data.frame(day = 0:8, n = c(11, 19, 41, 68, 118, 160, 205, 224, 241))
  compare(counts)$compare[c("model", "aicc", "rank")]
}
}
