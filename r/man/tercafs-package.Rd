\name{tercafs-package}
\alias{tercafs-package}
\alias{tercafs}
\title{Options, models and data in tercafs}
\description{
Each function runs one command of the program \command{tercafs}, and returns its tables as
\link[=tercafs_result]{data frames}. This page says what the functions share. \code{\link{tercafs_program}}
says how the program is found.
}
\section{Options}{
Every option of \command{tercafs COMMAND --help} is an argument, with \code{_} for \code{-}. Those that a
function does not list go through \code{...}, and all must be named in full.

\tabular{ll}{
\strong{In R} \tab \strong{On the command line} \cr
\code{max_step = 0.1} \tab \option{--max-step 0.1} \cr
\code{together = TRUE} \tab \option{--together} \cr
\code{method = c("euler", "rk4")} \tab \option{--method euler,rk4} \cr
\code{set = list(VA = 50, HUNGER = FALSE)} \tab \option{--set VA=50 --set HUNGER=NO}
}

Nothing is written to your folder unless you give \code{out}. The program then saves its tables, figures and
\file{report.html} there. Its figures need gnuplot, and \code{no_plots = TRUE} leaves them out. The options
\code{format}, \code{style}, \code{log}, \code{animate}, \code{trajectories} and \code{resume} need \code{out}.

Random runs follow \code{seed}, and not \code{\link{set.seed}}. \code{threads} limits the cores that are used.
}
\section{Models and decks}{
A model is a built-in name such as \code{"lv"}, the path of a file, or the text of such a file. Text may be one
string or a vector of lines, and its \code{table} lines name files from the working directory. A deck is a
path, text, or \code{1970} for the built-in one. The result of \code{\link{fit}} stands for its fitted model
or deck.
}
\section{Data}{
Data and climates are data frames, or paths of any table that the program reads. A matrix or a time series
will also do. Numbers keep every digit, and \code{NA} is a missing value. Row names are not used.

A \code{Date} or \code{POSIXct} counts in days from the first, unless \code{time_unit} and \code{time_origin}
say otherwise. Times of day are taken in UTC, and a \code{Date} is midnight in UTC. A \code{difftime} counts
in its own units, or in \code{time_unit}.

The other options for tables are \code{species} and \code{values} for a long table, and \code{decimal},
\code{dates}, \code{sheet}, \code{series} and \code{time_step} for files.

A name or label that the program could misread, such as a column called \code{0.5}, is passed to it in braces.
You see those only in the files in \code{out}.
}
\section{Conditions}{
\describe{
\item{\code{tercafs_warning}}{Each warning of the program.}
\item{\code{tercafs_stop}}{A warning that the simulation stopped early, or that a group could not be fitted.
  It holds the \code{reason}, the \code{time} and the partial \code{result}, which the function also returns.}
\item{\code{tercafs_input_error}}{The input was refused.}
\item{\code{tercafs_system_error}}{The disk or gnuplot failed. Its \code{result} holds any tables.}
\item{\code{tercafs_program_error}}{The program is absent or too old.}
}
Each of the errors is also a \code{tercafs_error}.
}
\examples{
if (has_tercafs()) {
  stopped <- tryCatch(run_deck(set = list(ZET = 60, ZPT = 60)), tercafs_stop = identity)
  stopped$reason
}
}
