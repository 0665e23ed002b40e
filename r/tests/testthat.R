library(testthat)
library(tercafs)

test_check("tercafs")
