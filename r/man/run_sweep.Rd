\name{run_sweep}
\alias{run_sweep}
\alias{merge_sweeps}
\title{Run many times with different inputs}
\description{
\code{run_sweep} runs a model, a deck or the agents for many values, on all cores. \code{merge_sweeps} joins
the parts of a sweep that was cut up with \code{shard}.
}
\usage{
run_sweep(target, vary = NULL, ..., set = NULL, runs = NULL, sample = NULL,
          sobol = NULL, seed = NULL, out = NULL)
merge_sweeps(folders, ..., out = NULL)
}
\arguments{
\item{target}{A model, a deck or \code{"agents"}: see \link{tercafs-package}.}
\item{vary}{A named list of the values of each input. Every combination is run. With \code{sample} or
  \code{sobol}, two numbers are the ends of a range. Text such as \code{"1:3:0.5"} or \code{"1,3"} means what
  it does on the command line.}
\item{...}{Other \link[=tercafs-package]{options}, such as \code{until}, \code{method}, \code{climate},
  \code{shard = "0/4"} and \code{resume}.}
\item{set}{A named list of values for all the runs.}
\item{runs}{How often to repeat each point of a random target.}
\item{sample}{The number of points of a Latin hypercube, to run in place of every combination.}
\item{sobol}{The number of points from which to estimate Sobol indices, such as 1024.}
\item{seed}{The seed of the random numbers.}
\item{folders}{The folders that hold the shards.}
\item{out}{A folder for the program's own tables, figures and report. By default nothing is saved.}
}
\value{
A \link[=tercafs_result]{result} whose table \code{sweep} has \code{run}, the varied inputs, \code{status} and
the final values. A run that stops early gives no warning, so check its \code{status}. With \code{sobol}, the
indices are in the table \code{sobol}.
}
\examples{
if (has_tercafs()) {
  runs <- run_sweep("lv", vary = list(a = seq(1, 3, 0.5)))
  plot(runs)
  runs$sweep
}
}
