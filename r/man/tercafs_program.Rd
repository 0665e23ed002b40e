\name{tercafs_program}
\alias{tercafs_program}
\alias{has_tercafs}
\title{Find the program}
\description{
The package runs the program that the environment variable \env{TERCAFS} names. If that is not set, it runs
\command{tercafs} from the \env{PATH}. It needs version 1.1.0 or later.
}
\usage{
tercafs_program()
has_tercafs()
}
\value{
\code{tercafs_program} gives the program's path, or an error that says what is wrong. \code{has_tercafs} gives
\code{TRUE} or \code{FALSE}.
}
\examples{
if (has_tercafs()) tercafs_program()
}
