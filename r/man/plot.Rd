\name{plot.tercafs}
\alias{plot.tercafs_run}
\alias{plot.tercafs_model}
\alias{plot.tercafs_agents}
\alias{plot.tercafs_analyse}
\alias{plot.tercafs_fit}
\alias{plot.tercafs_compare}
\alias{plot.tercafs_audit}
\alias{plot.tercafs_sweep}
\title{Draw a result}
\description{Draws a result with base graphics, in at most 12 panels.}
\usage{
\method{plot}{tercafs_run}(x, stage = "adult", zone = NULL, ...)
\method{plot}{tercafs_model}(x, variables = NULL, ...)
\method{plot}{tercafs_agents}(x, variables = c("sheep", "wolves"), ...)
\method{plot}{tercafs_analyse}(x, variables = NULL, ...)
\method{plot}{tercafs_fit}(x, variables = NULL, groups = NULL, ...)
\method{plot}{tercafs_compare}(x, ...)
\method{plot}{tercafs_audit}(x, rows = 20, ...)
\method{plot}{tercafs_sweep}(x, variables = NULL, ...)
}
\arguments{
\item{x}{A \link[=tercafs_result]{result}.}
\item{stage, zone}{The stages and zones whose counts are added up. The default is the adults of all zones.}
\item{variables}{The variables to draw. A phase plane takes the first two.}
\item{groups}{The numbers of the groups to draw.}
\item{rows}{How many inputs or statements to draw.}
\item{...}{Graphical parameters, such as \code{log}, \code{main} and \code{ylim}.}
}
\details{
A fit shows its curves, their 95\% bands and the data. The data are left out, with a message, if R cannot
match them to the curves. That is so for a file other than plain CSV, for a time that is spread over several
columns, and for rows of a tape. Give \code{out} to \code{\link{fit}} for the program's own figures of those.
}
\value{\code{x}, invisibly.}
\examples{
if (has_tercafs()) {
  plot(run_deck(), stage = "young", zone = "deep")
  plot(run_model("lv", method = c("euler", "rk4"), dt = 0.01), variables = "x")
}
}
