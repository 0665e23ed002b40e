\name{run_deck}
\alias{run_deck}
\title{Run the 1970 model}
\description{Runs Tercafs's model of carnivores and herbivores in two zones.}
\usage{
run_deck(deck = NULL, ..., set = NULL, climate = NULL, runs = NULL,
         seed = NULL, out = NULL)
}
\arguments{
\item{deck}{The path or the text of a deck. The default is the built-in deck of 1970.}
\item{...}{Other \link[=tercafs-package]{options}, such as \code{listing_lines} and \code{time_unit}.}
\item{set}{A named list of inputs to change. \command{tercafs explain} lists their names.}
\item{climate}{A data frame or a path, with the step \code{K} or dates, and any of \code{ZET},
  \code{ZERH}, \code{ZPT} and \code{ZPRH}.}
\item{runs, seed}{How often to repeat a deck that has \code{CHANCE=YES}, and the start of its random
  numbers.}
\item{out}{A folder for the program's own tables, figures and report. By default nothing is saved.}
}
\value{
A \link[=tercafs_result]{result} whose table \code{tape} has the \code{count} of each \code{cycle}, step
\code{k}, \code{zone}, \code{stage} and \code{population}. \code{flows} says why the counts changed. With
\code{runs}, both are of the first run, and \code{summary} has the spread of all, which \code{plot} draws
unless it is given a stage or a zone.
}
\examples{
if (has_tercafs()) {
  warming <- data.frame(K = c(1, 30), ZET = c(8, 14), ZERH = 85, ZPT = 11, ZPRH = 95)
  run <- run_deck(set = list(VA = 50), climate = warming)
  plot(run)
  subset(run$tape, k == 30 & stage == "adult")
}
}
