\name{agents}
\alias{agents}
\title{Simulate wolves and sheep one by one}
\description{Runs the individual-based counterpart of Lotka-Volterra.}
\usage{
agents(..., set = NULL, until = NULL, seed = NULL, out = NULL)
}
\arguments{
\item{...}{Other \link[=tercafs-package]{options}, such as \code{max_animals}, \code{stream} and \code{animate}.}
\item{set}{A named list of inputs. \command{tercafs explain agents} lists them.}
\item{until}{The number of years.}
\item{seed}{The seed of the random numbers.}
\item{out}{A folder for the program's own tables, figures and report. By default nothing is saved.}
}
\value{
A \link[=tercafs_result]{result} whose table \code{series} has \code{t}, \code{sheep}, \code{wolves} and the
measured rate of predation \code{b}.
}
\examples{
if (has_tercafs()) plot(agents(set = list(wood = 0.3, distance = 30), until = 10))
}
