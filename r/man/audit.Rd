\name{audit}
\alias{audit}
\title{Find which inputs of a deck matter}
\description{Moves each reading and input of a deck, and ranks them by how far the final counts move.}
\usage{
audit(deck = NULL, ..., together = FALSE, runs = NULL, set = NULL,
      climate = NULL, seed = NULL, out = NULL)
}
\arguments{
\item{deck}{The path or the text of a deck. The default is the built-in deck of 1970.}
\item{...}{Other \link[=tercafs-package]{options}.}
\item{together}{Whether to draw all the assumed inputs at once, and see which statements still hold.}
\item{runs}{The number of such draws.}
\item{set, climate}{As for \code{\link{run_deck}}.}
\item{seed}{The seed of the random numbers.}
\item{out}{A folder for the program's own tables, figures and report. By default nothing is saved.}
}
\value{
A \link[=tercafs_result]{result} with the table \code{audit}. Its columns \code{value}, \code{low} and
\code{high} are text, since a reading's values are words. With \code{together}, the tables are \code{together},
\code{bands}, \code{shares} and \code{statements}.
}
\examples{
if (has_tercafs()) plot(audit())
}
