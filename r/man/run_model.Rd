\name{run_model}
\alias{run_model}
\title{Run a population model}
\description{Runs a built-in model or one of your own, once or many times.}
\usage{
run_model(model, ..., set = NULL, method = NULL, until = NULL, every = NULL,
          runs = NULL, seed = NULL, out = NULL)
}
\arguments{
\item{model}{A built-in name, a path or equations: see \link{tercafs-package}.}
\item{...}{Other \link[=tercafs-package]{options}, such as \code{dt}, \code{max_step}, \code{tolerance},
  \code{extinct_below}, \code{max_events}, \code{max_steps} and \code{stream}.}
\item{set}{A named list of parameters and starting values.}
\item{method}{One or more of \code{"adaptive"}, \code{"euler"}, \code{"rk4"}, \code{"rk45"}, \code{"stiff"},
  \code{"map"}, \code{"ssa"} and \code{"tau"}. The default is the model's.}
\item{until}{The time at which the run ends.}
\item{every}{The time between rows.}
\item{runs}{How often to repeat a random run.}
\item{seed}{The seed of the random numbers.}
\item{out}{A folder for the program's own tables, figures and report. By default nothing is saved.}
}
\value{
A \link[=tercafs_result]{result} whose table \code{series} has \code{t} and the variables. With \code{runs},
\code{summary} has each variable's mean, standard deviation, quantiles and extinct share. With several methods,
each also has a table such as \code{series-rk4}.
}
\examples{
if (has_tercafs()) {
  plot(run_model("lv", set = list(a = 1.5)))
  plot(run_model("birth-death", method = "ssa", runs = 200))
  run_model(c("par r=0.5", "init n=2", "n'=r*n"), until = 4, every = 1)
}
}
