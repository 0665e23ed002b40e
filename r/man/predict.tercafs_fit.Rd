\name{predict.tercafs_fit}
\alias{predict.tercafs_fit}
\alias{coef.tercafs_fit}
\alias{confint.tercafs_fit}
\title{Estimates, intervals and predictions of a fit}
\description{
\code{coef} gives every parameter and starting value, fixed ones too. \code{confint} gives their intervals,
which for a model come from the profile likelihood. \code{predict} runs the fitted model or deck.
}
\usage{
\method{coef}{tercafs_fit}(object, ...)
\method{confint}{tercafs_fit}(object, parm, level = 0.95, ...)
\method{predict}{tercafs_fit}(object, newdata = NULL,
        interval = c("none", "confidence"), level = 0.95, ...)
}
\arguments{
\item{object}{The result of \code{\link{fit}}.}
\item{parm}{The names or numbers of the estimates. The default is all.}
\item{level}{It must be 0.95, which is the only level that the program works out.}
\item{newdata}{Times, or a data frame with the data's column of time or a column \code{t}. Numbers are in the
  fit's own time, and dates are converted to it. Each time is predicted for every group, unless the data frame
  names its group. The default is the data.}
\item{interval}{\code{"confidence"} adds the band around each fitted series.}
\item{...}{Not used.}
}
\details{
An end of an interval that the data leave open is the bound, 0 or infinite, and \code{object$fit$open} says
which ends are open. A fixed value has the interval \code{NA}.

A model is solved to each time that you ask for, from the data's first time on. Evenly spaced times take one
run of the program, and others take a run each. The band is interpolated in
the fit's \code{curve}, so give \code{until} to \code{fit} for a band beyond the data.

A deck gives the adults of each class and their totals, within the steps that it runs. It has no band.
}
\value{
\code{coef} gives a named vector and \code{confint} a matrix. For a fit with \code{by}, both give a data frame
that starts with the groups. \code{predict} gives a data frame of any groups, any \code{date}, \code{t} and
the model's variables.
}
\examples{
if (has_tercafs()) {
  cases <- data.frame(date = as.Date("2024-03-01") + 0:6, n = c(2, 5, 13, 27, 52, 73, 88))
  outbreak <- fit("verhulst", cases, until = as.Date("2024-03-14"))
  print(coef(outbreak))
  print(confint(outbreak))
  predict(outbreak, as.Date("2024-03-10"), interval = "confidence")
}
}
