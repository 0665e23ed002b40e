\name{fit}
\alias{fit}
\title{Fit a model or a deck to data}
\description{
Finds the parameters and starting values that bring a model closest to the data, or the inputs of a deck that
\code{free} names. It needs no first guess. The starting values are those at the data's first time.
}
\usage{
fit(model, data, ..., map = NULL, residuals = NULL, set = NULL, fix = NULL,
    free = NULL, bound = NULL, by = NULL, where = NULL, until = NULL,
    out = NULL)
}
\arguments{
\item{model}{A built-in name, a path, equations or a deck: see \link{tercafs-package}.}
\item{data}{A data frame or a path. The time is a column of dates, or one named like \code{t}, \code{day} or
  \code{year}.}
\item{...}{Other \link[=tercafs-package]{options}, such as \code{time_unit}, \code{species}, \code{values},
  \code{max_step}, \code{climate} and \code{seed}.}
\item{map}{The column of each variable or of the time, as in \code{c(x = "hare", t = "age")}. A column with a
  variable's own name needs none.}
\item{residuals}{\code{"raw"}, which is the default, \code{"log"}, \code{"poisson"} or \code{"negbin"}.}
\item{set}{A named list of values to change before the fit.}
\item{fix}{What to hold still, as in \code{"a"} or \code{list(a = 0.5)}.}
\item{free}{The names of the only unknowns.}
\item{bound}{A named list of ranges, as in \code{list(a = c(0.1, 2), K = c(NA, 500))}.}
\item{by}{Columns whose groups are each fitted alone, or \code{"series"} for each series of a wide table.}
\item{where}{The rows to use, as in \code{list(site = c("a", "b"))}. \code{"site!=a"} takes the others.}
\item{until}{A time or a date to which the curve and its band go on.}
\item{out}{A folder for the program's own tables, figures and report. By default nothing is saved.}
}
\value{
A \link[=tercafs_result]{result} whose table \code{fit} has each estimate with its standard error and 95\%
interval. A model's fit also has \code{curve}, with the 95\% band. With \code{by}, both start with the columns
that name the group.
}
\seealso{\code{\link{predict.tercafs_fit}} for \code{coef}, \code{confint} and \code{predict}.}
\examples{
if (has_tercafs()) {
  counts <- data.frame(day = 0:8, n = c(11, 19, 41, 68, 118, 160, 205, 224, 241))
  growth <- fit("verhulst", counts, until = 12)
  plot(growth)
  growth$fit
}
}
